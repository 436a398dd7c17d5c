package io.saddlery.cluster;

import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.client.config.ClientConnectionStrategyConfig;
import com.hazelcast.config.ClassFilter;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.NetworkConfig;
import com.hazelcast.config.SerializationConfig;
import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.spi.MemberAddressProvider;
import io.saddlery.api.InvalidInputException;
import io.saddlery.api.cluster.ClusterSettings;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Hazelcast's settings, made in code alone so that no file or variable can add to them. Its defaults would probe for
 * clouds, multicast, phone home and listen on every interface.
 */
final class Configs {
    static final String EXECUTOR = "saddlery";

    /** Each request holds a thread while its searches wait their turn. */
    private static final int REQUESTS_PER_THREAD = 4;

    private static final String SILENCE_SECONDS = "30";

    private Configs() {}

    static Config worker(ClusterSettings settings, int threads, UnaryOperator<Message> handler) {
        Config config = new Config().setClusterName(settings.name()).setClassLoader(Configs.class.getClassLoader());
        config.setProperty("hazelcast.phone.home.enabled", "false");
        config.setProperty("hazelcast.socket.bind.any", "false");
        config.setProperty("hazelcast.shutdownhook.enabled", "false");
        config.setProperty("hazelcast.wait.seconds.before.join", "0");
        config.setProperty("hazelcast.max.no.heartbeat.seconds", SILENCE_SECONDS);
        // Workers that started apart find each other soon.
        config.setProperty("hazelcast.merge.first.run.delay.seconds", "5");
        config.setProperty("hazelcast.merge.next.run.delay.seconds", "10");
        config.getMetricsConfig().setEnabled(false);
        config.getJetConfig().setEnabled(false);
        config.getExecutorConfig(EXECUTOR)
                .setPoolSize(REQUESTS_PER_THREAD * (threads + 1))
                .setStatisticsEnabled(false);

        NetworkConfig network =
                config.getNetworkConfig().setPort(settings.port()).setPortAutoIncrement(false);
        network.getMemberAddressProviderConfig()
                .setEnabled(true)
                .setImplementation(new OneAddress(bindAddress(settings)));
        JoinConfig join = network.getJoin();
        join.getAutoDetectionConfig().setEnabled(false);
        join.getMulticastConfig().setEnabled(false);
        join.getTcpIpConfig().setEnabled(true).setMembers(members(settings));
        close(config.getSerializationConfig(), handler);
        return config;
    }

    static ClientConfig coordinator(ClusterSettings settings) {
        ClientConfig config = new ClientConfig().setClusterName(settings.name());
        config.setClassLoader(Configs.class.getClassLoader());
        config.setProperty("hazelcast.client.heartbeat.timeout", SILENCE_SECONDS + "000");
        config.setProperty("hazelcast.client.invocation.timeout.seconds", "3");
        config.getMetricsConfig().setEnabled(false);
        config.getNetworkConfig()
                .setAddresses(members(settings))
                .getAutoDetectionConfig()
                .setEnabled(false);
        config.getConnectionStrategyConfig()
                .setAsyncStart(true)
                .setReconnectMode(ClientConnectionStrategyConfig.ReconnectMode.ASYNC)
                .getConnectionRetryConfig()
                .setInitialBackoffMillis(200)
                .setMaxBackoffMillis(1000);
        close(config.getSerializationConfig(), UnaryOperator.identity());
        return config;
    }

    /** Admits {@link Message}, and refuses every class to Java deserialisation and to Hazelcast's reflective kind. */
    private static void close(SerializationConfig serialization, UnaryOperator<Message> handler) {
        JavaSerializationFilterConfig nothing =
                new JavaSerializationFilterConfig().setBlacklist(new ClassFilter().addPrefixes(""));
        serialization.setJavaSerializationFilterConfig(nothing);
        serialization.getCompactSerializationConfig().setZeroConfigFilter(nothing);
        serialization.addDataSerializableFactory(Message.FACTORY, type -> new Message(handler));
    }

    /** The members as {@code address:port}. */
    static List<String> members(ClusterSettings settings) {
        return settings.members().stream()
                .map(member -> show(resolve(member.getHostString()), member.getPort()))
                .toList();
    }

    static String show(InetSocketAddress address) {
        return show(address.getAddress(), address.getPort());
    }

    private static String show(InetAddress host, int port) {
        String address = host.getHostAddress();
        return (address.contains(":") ? "[" + address + "]" : address) + ":" + port;
    }

    static InetSocketAddress bindAddress(ClusterSettings settings) {
        InetAddress bind = resolve(settings.bind());
        if (bind.isAnyLocalAddress()) {
            throw new InvalidInputException("`bind` takes the one address by which the others reach this machine, not "
                    + settings.bind() + ".");
        }
        for (InetSocketAddress member : settings.members()) {
            if (bind.isLoopbackAddress() && !resolve(member.getHostString()).isLoopbackAddress()) {
                throw new InvalidInputException("A worker on loopback cannot join " + member.getHostString()
                        + ": give this machine's address on that network with `bind`.");
            }
        }
        return new InetSocketAddress(bind, settings.port());
    }

    private static InetAddress resolve(String host) {
        try {
            // Without its name, so that all members know each other by the same address.
            return InetAddress.getByAddress(InetAddress.getAllByName(host)[0].getAddress());
        } catch (UnknownHostException e) {
            throw new InvalidInputException("There is no host '" + host + "'.", e);
        }
    }

    /** Spares Hazelcast the choice of an interface. */
    private record OneAddress(InetSocketAddress address) implements MemberAddressProvider {
        @Override
        public InetSocketAddress getBindAddress() {
            return address;
        }

        @Override
        public InetSocketAddress getBindAddress(EndpointQualifier qualifier) {
            return address;
        }

        @Override
        public InetSocketAddress getPublicAddress() {
            return address;
        }

        @Override
        public InetSocketAddress getPublicAddress(EndpointQualifier qualifier) {
            return address;
        }
    }
}
