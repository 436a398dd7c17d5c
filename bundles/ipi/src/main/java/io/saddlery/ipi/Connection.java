package io.saddlery.ipi;

import io.saddlery.api.InvalidInputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A socket for one client. Every wait ends at an interrupt, with a {@link CancellationException}, or at the timeout. */
final class Connection {
    private final ServerSocketChannel server;
    private final SocketAddress address;
    private final Selector selector;
    private final double timeoutSeconds;
    private final Consumer<String> announce;
    private volatile @Nullable SocketChannel client;

    private Connection(ServerSocketChannel server, double timeoutSeconds, Consumer<String> announce)
            throws IOException {
        this.server = server;
        this.timeoutSeconds = timeoutSeconds;
        this.announce = announce;
        address = server.getLocalAddress();
        selector = Selector.open();
    }

    static Connection listen(SocketAddress address, double timeoutSeconds, Consumer<String> announce) {
        boolean unix = address instanceof UnixDomainSocketAddress;
        try {
            ServerSocketChannel server =
                    ServerSocketChannel.open(unix ? StandardProtocolFamily.UNIX : StandardProtocolFamily.INET);
            try {
                server.bind(address).configureBlocking(false);
                return new Connection(server, timeoutSeconds, announce);
            } catch (IOException e) {
                server.close();
                throw e;
            }
        } catch (IOException e) {
            boolean leftOver = address instanceof UnixDomainSocketAddress file && Files.exists(file.getPath());
            throw new InvalidInputException(
                    "The energy ipi cannot listen on " + describe(address) + ": " + e.getMessage()
                            + (leftOver ? "; remove the file if no server is using it." : "."),
                    e);
        }
    }

    static CancellationException cancelled() {
        return new CancellationException("Stopped while waiting for the i-PI client.");
    }

    void write(ByteBuffer data) throws IOException {
        SocketChannel channel = client();
        while (channel.write(data) == 0 || data.hasRemaining()) {
            await(channel, SelectionKey.OP_WRITE, "read");
        }
    }

    /** Reads at least one byte. */
    void readSome(ByteBuffer into) throws IOException {
        SocketChannel channel = client();
        int count;
        while ((count = channel.read(into)) == 0) {
            await(channel, SelectionKey.OP_READ, "answer");
        }
        if (count < 0) {
            throw new ClientFailure("The i-PI client closed the connection.");
        }
    }

    /** Sends a last message if the client will take it at once, and frees the address. */
    void close(ByteBuffer farewell) throws IOException {
        selector.close();
        stopListening();
        try (SocketChannel channel = client) {
            if (channel != null) {
                channel.write(farewell);
            }
        } catch (IOException gone) {
            // A client that has left needs no farewell.
        }
    }

    private SocketChannel client() throws IOException {
        SocketChannel channel = client;
        if (channel == null) {
            announce.accept("Waiting for an i-PI client on " + describe(address) + " ...");
            while ((channel = server.accept()) == null) {
                await(server, SelectionKey.OP_ACCEPT, "connect");
            }
            client = channel;
            stopListening();
            channel.configureBlocking(false);
            if (address instanceof InetSocketAddress) {
                channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
            }
        }
        return channel;
    }

    private synchronized void stopListening() throws IOException {
        if (server.isOpen()) {
            server.close();
            if (address instanceof UnixDomainSocketAddress file) {
                Files.deleteIfExists(file.getPath());
            }
        }
    }

    private void await(SelectableChannel channel, int operation, String verb) throws IOException {
        long begun = System.nanoTime();
        channel.register(selector, operation);
        while (!Thread.currentThread().isInterrupted()) {
            double left = timeoutSeconds - (System.nanoTime() - begun) / 1e9;
            if (timeoutSeconds > 0 && left <= 0) {
                throw new ClientFailure("The i-PI client did not " + verb + " within " + timeoutSeconds + " s.");
            }
            if (selector.select(key -> {}, timeoutSeconds > 0 ? (long) Math.ceil(1e3 * left) : 0) > 0) {
                return;
            }
        }
        throw cancelled();
    }

    private static String describe(SocketAddress address) {
        return address instanceof InetSocketAddress tcp
                ? tcp.getAddress().getHostAddress() + ":" + tcp.getPort()
                : address.toString();
    }
}
