package io.saddlery.api.cluster;

import io.saddlery.api.InvalidInputException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a cluster is. Immutable; each {@code with} method throws {@link InvalidInputException} for a bad value. */
public final class ClusterSettings {
    private static final int DEFAULT_PORT = 5701;
    private static final int LARGEST_PORT = 65_535;
    private static final Pattern ADDRESS = Pattern.compile("(?:([\\w.-]+)|\\[([\\p{XDigit}:.]+)])(?::(\\d{1,5}))?");

    /** No members, the name {@code saddlery}, and port 5701 on loopback. */
    public static final ClusterSettings DEFAULT = new ClusterSettings(List.of(), "saddlery", "127.0.0.1", DEFAULT_PORT);

    private final List<InetSocketAddress> members;
    private final String name;
    private final String bind;
    private final int port;

    private ClusterSettings(List<InetSocketAddress> members, String name, String bind, int port) {
        this.members = members;
        this.name = name;
        this.bind = bind;
        this.port = port;
    }

    /** The workers to contact, not yet resolved. They tell of the others; nothing else is ever discovered. */
    public List<InetSocketAddress> members() {
        return members;
    }

    /** Sets the members from {@code host[:port]} between commas, with an IPv6 address in brackets. */
    public ClusterSettings withMembers(String list) {
        List<InetSocketAddress> parsed = new ArrayList<>();
        for (String member : list.split(",", -1)) {
            Matcher parts = ADDRESS.matcher(member.strip());
            int number =
                    !parts.matches() ? 0 : parts.group(3) == null ? DEFAULT_PORT : Integer.parseInt(parts.group(3));
            if (number < 1 || number > LARGEST_PORT) {
                throw new InvalidInputException("`members` takes HOST:PORT,HOST:PORT,..., not '" + member + "'.");
            }
            parsed.add(InetSocketAddress.createUnresolved(parts.group(parts.group(1) != null ? 1 : 2), number));
        }
        return new ClusterSettings(List.copyOf(parsed), name, bind, port);
    }

    /** The name that keeps clusters apart. It is no password. */
    public String name() {
        return name;
    }

    /** Sets the name. */
    public ClusterSettings withName(String clusterName) {
        if (clusterName.isBlank()) {
            throw new InvalidInputException("`name` must not be empty.");
        }
        return new ClusterSettings(members, clusterName, bind, port);
    }

    /** The one address on which a worker listens. */
    public String bind() {
        return bind;
    }

    /** Sets that address. */
    public ClusterSettings withBind(String host) {
        return new ClusterSettings(members, name, host, port);
    }

    /** The port on which a worker listens; 0 takes any free one. */
    public int port() {
        return port;
    }

    /** Sets that port. */
    public ClusterSettings withPort(int number) {
        if (number < 0 || number > LARGEST_PORT) {
            throw new InvalidInputException("`port` must be between 0 and " + LARGEST_PORT + ", not " + number + ".");
        }
        return new ClusterSettings(members, name, bind, number);
    }
}
