package io.saddlery.ipi;

import io.saddlery.api.InvalidInputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.ReentrantLock;

/** The address that clients connect to. */
final class Listener {
    private static final long CHECK_MILLIS = 50;

    private final ServerSocketChannel server;
    private final SocketAddress address;
    private final ReentrantLock turn = new ReentrantLock();
    private int accepted;

    private Listener(ServerSocketChannel server, SocketAddress address) {
        this.server = server;
        this.address = address;
    }

    static Listener on(SocketAddress address) {
        try {
            if (address instanceof UnixDomainSocketAddress file) {
                return new Listener(bindUnseen(file), address);
            }
            ServerSocketChannel server = bind(address);
            return new Listener(server, server.getLocalAddress());
        } catch (IOException e) {
            boolean leftOver = address instanceof UnixDomainSocketAddress file && Files.exists(file.getPath());
            throw new InvalidInputException(
                    "The energy ipi cannot listen on " + describe(address) + ": " + e.getMessage()
                            + (leftOver ? "; remove the file if no server is using it." : "."),
                    e);
        }
    }

    /**
     * A socket's file appears a moment before it takes connections, and a client that waits for the file would be
     * refused. So the socket is made under another name, and gets its own when it is ready.
     */
    private static ServerSocketChannel bindUnseen(UnixDomainSocketAddress address) throws IOException {
        Path path = address.getPath();
        Path unseen = path.resolveSibling("." + path.getFileName()
                + Integer.toHexString(ThreadLocalRandom.current().nextInt()));
        try {
            ServerSocketChannel server = bind(UnixDomainSocketAddress.of(unseen));
            try {
                Files.createLink(path, unseen);
                return server;
            } catch (IOException | UnsupportedOperationException e) {
                server.close();
                throw e;
            } finally {
                Files.deleteIfExists(unseen);
            }
        } catch (IOException | UnsupportedOperationException e) {
            // The plain way works without links and with the longest names, and otherwise gives the true cause.
            return bind(address);
        }
    }

    private static ServerSocketChannel bind(SocketAddress address) throws IOException {
        ServerSocketChannel server = ServerSocketChannel.open(
                address instanceof InetSocketAddress ? StandardProtocolFamily.INET : StandardProtocolFamily.UNIX);
        try {
            server.bind(address, ClientOptions.MOST_CLIENTS).configureBlocking(false);
            return server;
        } catch (IOException e) {
            server.close();
            throw e;
        }
    }

    /**
     * Waits for the next client. Callers take turns, so a client that {@code invite} starts is the one that they get.
     *
     * @param check is run now and then, and ends the wait by throwing
     */
    Protocol accept(double timeoutSeconds, Runnable invite, Runnable check) throws IOException, InterruptedException {
        turn.lockInterruptibly();
        try (Selector selector = Selector.open()) {
            server.register(selector, SelectionKey.OP_ACCEPT);
            invite.run();
            SocketChannel channel;
            while ((channel = server.accept()) == null) {
                if (Thread.interrupted()) {
                    throw new InterruptedException();
                }
                check.run();
                selector.select(key -> {}, CHECK_MILLIS);
            }
            countClient();
            return new Protocol(new Connection(channel, timeoutSeconds));
        } finally {
            turn.unlock();
        }
    }

    private synchronized void countClient() {
        accepted++;
    }

    /** Frees the address if this many clients have come. */
    synchronized void closeAfter(int clients) {
        if (accepted >= clients) {
            close();
        }
    }

    synchronized void close() {
        if (server.isOpen()) {
            try (server) {
                if (address instanceof UnixDomainSocketAddress file) {
                    Files.deleteIfExists(file.getPath());
                }
            } catch (IOException leftBehind) {
                // The next server on this address says what to remove.
            }
        }
    }

    boolean isOpen() {
        return server.isOpen();
    }

    SocketAddress address() {
        return address;
    }

    static String describe(SocketAddress address) {
        return address instanceof InetSocketAddress tcp
                ? tcp.getAddress().getHostAddress() + ":" + tcp.getPort()
                : address.toString();
    }
}
