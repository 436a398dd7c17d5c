package io.saddlery.ipi;

import io.saddlery.api.InvalidInputException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The command that starts a client, as words that no shell has seen. */
record Command(List<String> words) {
    private static final String SOCKET = "{socket}";
    private static final String PORT = "{port}";
    private static final String CLIENT = "{client}";

    /** Quotes and backslashes group words as in a POSIX shell. Nothing is expanded. */
    static Command parse(String text) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        char quote = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (quote == 0 && Character.isWhitespace(c)) {
                if (inWord) {
                    words.add(word.toString());
                    word.setLength(0);
                }
                inWord = false;
                continue;
            }
            inWord = true;
            if (c == '\\' && i + 1 < text.length() && escapes(quote, text.charAt(i + 1))) {
                word.append(text.charAt(++i));
            } else if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
                quote = quote == 0 ? c : 0;
            } else {
                word.append(c);
            }
        }
        if (inWord) {
            words.add(word.toString());
        }
        if (quote != 0) {
            throw new InvalidInputException("The command of ipi has a " + quote + " that is never closed: " + text);
        }
        if (words.isEmpty()) {
            throw new InvalidInputException("The command of ipi is empty; give the parameter `run=COMMAND`.");
        }
        return new Command(List.copyOf(words));
    }

    private static boolean escapes(char quote, char next) {
        return quote == 0 || (quote == '"' && "\"\\$`".indexOf(next) >= 0);
    }

    boolean wantsPort() {
        return mentions(PORT);
    }

    /** Refuses a command whose client could not learn where to connect. */
    void requireFit(Optional<SocketAddress> address) {
        boolean tcp = address.map(InetSocketAddress.class::isInstance).orElse(wantsPort());
        if (mentions(tcp ? SOCKET : PORT)) {
            throw new InvalidInputException("The command of ipi has " + (tcp ? SOCKET : PORT) + ", but the client is"
                    + " to connect to a " + (tcp ? "port" : "socket") + ". Use one of the two.");
        }
        boolean known = address.filter(given -> !(given instanceof InetSocketAddress any && any.getPort() == 0))
                .isPresent();
        if (!known && !mentions(SOCKET) && !mentions(PORT)) {
            throw new InvalidInputException("The client of ipi would not know where to connect. Put " + SOCKET + " or "
                    + PORT + " in its command, or repeat the address in its input with the parameter `socket=NAME` or"
                    + " the parameter `port=NUMBER`.");
        }
    }

    /** The command for one client, counted from 1. */
    Command filledIn(SocketAddress address, int client) {
        String place = address instanceof InetSocketAddress tcp
                ? Integer.toString(tcp.getPort())
                : address.toString().replaceFirst("^" + ClientOptions.SOCKET_PREFIX + "(?!.*/)", "");
        return new Command(words.stream()
                .map(word -> word.replace(CLIENT, Integer.toString(client))
                        .replace(PORT, place)
                        .replace(SOCKET, place))
                .toList());
    }

    private boolean mentions(String placeholder) {
        return words.stream().anyMatch(word -> word.contains(placeholder));
    }

    /** As it would be typed, but without control characters, which could hide a part of it on a terminal. */
    @Override
    public String toString() {
        return words.stream()
                .map(word -> word.matches("[-\\w./=:,+@%]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "))
                .replaceAll("\\p{Cc}", "?");
    }
}
