package io.saddlery.ipi;

import io.saddlery.ipi.ClientSlot.State;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lends each call a client, and repeats the call if that client is lost. Nothing is started before the first call. */
final class ClientPool {
    /** A point that a search backs off from costs two, so this allows for eight such points one after another. */
    private static final int MOST_LOSSES_IN_A_ROW = 16;

    /** Ctrl-C at a terminal ends the client too, and may reach it first. That is no loss to report or to make good. */
    private static final long SIGNAL_MILLIS = 100;

    interface Call {
        Answer on(Protocol client) throws IOException;
    }

    private final ClientOptions options;
    private final Consumer<String> announce;
    private final @Nullable Listener listener;
    private final List<ClientSlot> slots;
    private String lastLoss = "";
    private boolean begun;
    private boolean answered;
    private boolean closed;

    ClientPool(ClientOptions options, Consumer<String> announce) {
        this.options = options;
        this.announce = announce;
        Listener shared = options.address().map(Listener::on).orElse(null);
        listener = shared;
        slots = IntStream.rangeClosed(1, options.clients())
                .mapToObj(number -> new ClientSlot(
                        options.command().isPresent()
                                ? new StartedClient(options, number, shared, announce)
                                : awaited(Objects.requireNonNull(shared), options)))
                .toList();
    }

    private static ClientSource awaited(Listener listener, ClientOptions options) {
        return () -> {
            Protocol client = listener.accept(options.timeoutSeconds(), () -> {}, () -> {});
            listener.closeAfter(options.clients());
            return client;
        };
    }

    int size() {
        return slots.size();
    }

    boolean startsClients() {
        return options.command().isPresent();
    }

    boolean isListening() {
        return listener != null && listener.isOpen();
    }

    /** Empty if the call cost two clients, since the point is then to blame and would take all the others too. */
    Optional<Answer> call(Call call) {
        try {
            ClientSlot first = take(null);
            Optional<Answer> answer = attempt(first, call);
            if (answer.isPresent()) {
                return answer;
            }
            requireAnotherChance(size() > 1);
            announce.accept("An i-PI client was lost"
                    + (startsClients() ? ", and is started again." : "; its call is repeated."));
            // A client that is started again takes the risk itself, and spares those that are well.
            answer = attempt(take(first), call);
            if (answer.isEmpty()) {
                announce.accept("The same point ended a second client, so it counts as having no energy. "
                        + requireAnotherChance(false));
            }
            return answer;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Connection.cancelled();
        }
    }

    /** Returns the last loss, or throws it. Until a client has answered, its input is more likely wrong than a point. */
    private synchronized String requireAnotherChance(boolean evenIfNoneAnswered) {
        if (closed || allGivenUp() || !(answered || evenIfNoneAnswered)) {
            throw new ClientFailure(lastLoss);
        }
        return lastLoss;
    }

    private Optional<Answer> attempt(ClientSlot slot, Call call) throws InterruptedException {
        String cause;
        try {
            Answer answer = call.on(clientOf(slot));
            giveBack(slot);
            return Optional.of(answer);
        } catch (ClientFailure e) {
            cause = String.valueOf(e.getMessage());
        } catch (IOException e) {
            cause = "The i-PI client went away (" + e.getMessage() + ").";
        } catch (RuntimeException | Error e) {
            // An exchange that breaks off leaves the stream in the middle of a message, so no other may follow.
            discard(slot, "An earlier call of the i-PI client was broken off: " + e.getMessage(), startsClients());
            throw e;
        }
        discard(slot, cause, startsClients());
        Thread.sleep(SIGNAL_MILLIS);
        return Optional.empty();
    }

    private synchronized ClientSlot take(@Nullable ClientSlot wanted) throws InterruptedException {
        if (!begun && !startsClients()) {
            announce.accept("Waiting for an i-PI client on "
                    + Listener.describe(Objects.requireNonNull(listener).address()) + " ...");
        }
        begun = true;
        Thread caller = Thread.currentThread();
        long alone = System.nanoTime();
        while (!closed && !allGivenUp()) {
            slots.stream().filter(slot -> slot.state == State.EMPTY).forEach(this::fill);
            List<ClientSlot> choice = wanted != null && wanted.state != State.GIVEN_UP ? List.of(wanted) : slots;
            Optional<ClientSlot> idle = choice.stream()
                    .filter(slot -> slot.state == State.IDLE)
                    .min(Comparator.comparingInt(slot -> slot.strangenessTo(caller)));
            if (idle.isPresent()) {
                idle.get().state = State.BUSY;
                idle.get().lastCaller = caller;
                return idle.get();
            }
            // A client that is started has its own limit, which begins with its turn.
            if (startsClients()
                    || options.timeoutSeconds() == 0
                    || slots.stream().anyMatch(ClientSlot::isConnected)) {
                wait();
                alone = System.nanoTime();
            } else {
                double left = options.timeoutSeconds() - (System.nanoTime() - alone) / 1e9;
                if (left <= 0) {
                    throw ClientFailure.late("connect", options.timeoutSeconds());
                }
                wait((long) Math.ceil(1e3 * left));
            }
        }
        throw new ClientFailure(closed ? "The i-PI clients have been dismissed." : lastLoss);
    }

    private void fill(ClientSlot slot) {
        Thread connector = new Thread(() -> connect(slot), "saddlery-ipi-connect");
        connector.setDaemon(true);
        slot.state = State.CONNECTING;
        slot.connector = connector;
        connector.start();
    }

    private void connect(ClientSlot slot) {
        try {
            Protocol client = slot.connect();
            synchronized (this) {
                slot.client = client;
                slot.state = State.IDLE;
                notifyAll();
            }
        } catch (InterruptedException closing) {
            // Whoever closes the pool stops the process.
        } catch (RuntimeException e) {
            discard(slot, String.valueOf(e.getMessage()), false);
        }
    }

    private synchronized Protocol clientOf(ClientSlot slot) {
        return Objects.requireNonNull(slot.client);
    }

    private synchronized void giveBack(ClientSlot slot) {
        answered = true;
        slot.lossesInARow = 0;
        slot.state = State.IDLE;
        notifyAll();
    }

    private void discard(ClientSlot slot, String cause, boolean replace) {
        dismiss(slot);
        slot.source.stop();
        String lastWords = slot.source.lastWords();
        synchronized (this) {
            boolean tooOften = ++slot.lossesInARow >= MOST_LOSSES_IN_A_ROW;
            lastLoss = cause + (tooOften ? " It was lost " + slot.lossesInARow + " times in a row." : "") + lastWords;
            boolean unnoticed = slot.state == State.CONNECTING;
            slot.state = replace && !tooOften ? State.EMPTY : State.GIVEN_UP;
            if (unnoticed && !closed && !allGivenUp()) {
                // If none is well, all probably fail alike, and the last one shows its log.
                boolean othersWell = slots.stream().anyMatch(ClientSlot::isConnected);
                announce.accept("Going on with fewer clients. " + (othersWell ? lastLoss : cause));
            }
            notifyAll();
        }
    }

    private synchronized void dismiss(ClientSlot slot) {
        if (slot.client != null) {
            slot.client.dismiss();
        }
    }

    private boolean allGivenUp() {
        return slots.stream().allMatch(slot -> slot.state == State.GIVEN_UP);
    }

    /** Tells the clients to exit, and returns when those that it started have ended. */
    void close() {
        List<Thread> connectors;
        synchronized (this) {
            closed = true;
            notifyAll();
            connectors = slots.stream()
                    .flatMap(slot -> Optional.ofNullable(slot.connector).stream())
                    .toList();
        }
        connectors.forEach(Thread::interrupt);
        connectors.forEach(ClientPool::join);
        if (listener != null) {
            listener.close();
        }
        slots.forEach(this::dismiss);
        slots.forEach(slot -> slot.source.stop());
    }

    private static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            join(thread);
            Thread.currentThread().interrupt();
        }
    }
}
