package io.saddlery.ipi;

import java.io.IOException;
import java.net.SocketOption;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The socket of one client. Every wait ends at an interrupt, with a {@link CancellationException}, or at the timeout. */
final class Connection {
    private final SocketChannel channel;
    private final Selector selector;
    private final double timeoutSeconds;
    private final @Nullable SocketOption<Boolean> quickAck;

    Connection(SocketChannel channel, double timeoutSeconds) throws IOException {
        this.channel = channel;
        this.timeoutSeconds = timeoutSeconds;
        channel.configureBlocking(false);
        if (channel.supportedOptions().contains(StandardSocketOptions.TCP_NODELAY)) {
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        }
        quickAck = quickAck(channel);
        selector = Selector.open();
    }

    static CancellationException cancelled() {
        return new CancellationException("Stopped while waiting for the i-PI client.");
    }

    void write(ByteBuffer data) throws IOException {
        while (channel.write(data) == 0 || data.hasRemaining()) {
            await(SelectionKey.OP_WRITE, "read");
        }
    }

    /** Reads at least one byte. */
    void readSome(ByteBuffer into) throws IOException {
        int count;
        while ((count = channel.read(into)) == 0) {
            if (quickAck != null) {
                // LAMMPS answers in small pieces, and TCP holds each back until the last is acknowledged: 40 ms later.
                channel.setOption(quickAck, true);
            }
            await(SelectionKey.OP_READ, "answer");
        }
        if (count < 0) {
            throw new ClientFailure("The i-PI client closed the connection.");
        }
    }

    /** Sends a last message if the client will take it at once. */
    void close(ByteBuffer farewell) {
        try (channel;
                selector) {
            channel.write(farewell);
        } catch (IOException gone) {
            // A client that has left needs no farewell.
        }
    }

    private void await(int operation, String verb) throws IOException {
        long begun = System.nanoTime();
        channel.register(selector, operation);
        while (!Thread.currentThread().isInterrupted()) {
            double left = timeoutSeconds - (System.nanoTime() - begun) / 1e9;
            if (timeoutSeconds > 0 && left <= 0) {
                throw ClientFailure.late(verb, timeoutSeconds);
            }
            if (selector.select(key -> {}, timeoutSeconds > 0 ? (long) Math.ceil(1e3 * left) : 0) > 0) {
                return;
            }
        }
        throw cancelled();
    }

    /** Only Linux has the option. It is found by name, since not every container exports {@code jdk.net}. */
    @SuppressWarnings("unchecked")
    private static @Nullable SocketOption<Boolean> quickAck(SocketChannel channel) {
        return (SocketOption<Boolean>) channel.supportedOptions().stream()
                .filter(option -> option.name().equals("TCP_QUICKACK"))
                .findAny()
                .orElse(null);
    }
}
