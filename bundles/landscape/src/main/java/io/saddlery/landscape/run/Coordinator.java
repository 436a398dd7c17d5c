package io.saddlery.landscape.run;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.landscape.Ending;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.LandscapeObserver;
import io.saddlery.api.landscape.SearchPool;
import io.saddlery.landscape.journal.LandscapeJournal;
import io.saddlery.landscape.journal.LandscapeState;
import io.saddlery.landscape.search.SearchFailure;
import io.saddlery.landscape.task.Outcome;
import io.saddlery.landscape.task.Task;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of an exploration: keeps a pool busy, and enters what comes back. */
final class Coordinator {
    /** Deep enough that short searches never leave a thread waiting, unless the points are large. */
    private static final int QUEUED_PER_THREAD = 128;

    private static final int NUMBERS_PER_THREAD = 1 << 19;
    private static final long REPORT_NANOS = 100_000_000;
    /** With searches queued to spare, outcomes gather this long, which saves waking up for each one. */
    private static final long GATHER_MILLIS = 2;

    private final LandscapeJournal journal;
    private final LandscapeState state;
    private final LandscapeObserver observer;
    private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
    private final long began = System.nanoTime();
    private final int depth;
    private long nextReport = began;
    private int underWay;
    private @Nullable Throwable failure;

    private record Reply(
            byte @Nullable [] outcome, @Nullable Throwable failure) {}

    Coordinator(LandscapeJournal journal, LandscapeObserver observer) {
        this.journal = journal;
        this.observer = observer;
        state = journal.state();
        depth = Math.max(
                2,
                Math.min(
                        QUEUED_PER_THREAD,
                        NUMBERS_PER_THREAD / state.job().problem().start().length));
    }

    /** Opens the pool only if there is work for it. */
    Landscape run(Supplier<SearchPool> pools) {
        Ending ending = state.ending().orElse(null);
        try {
            if (ending == null) {
                state.agenda().recall();
                try (SearchPool pool = pools.get()) {
                    ending = work(pool);
                    enterReplies();
                }
            }
        } catch (IOException e) {
            return result(Ending.FAILED, e.getMessage() + " What was stored before is safe.");
        }
        if (ending != Ending.FAILED) {
            return result(ending, reason(ending));
        }
        if (failure instanceof InvalidInputException misuse && state.searches() == 0) {
            throw misuse;
        }
        return result(ending, String.valueOf(Objects.requireNonNull(failure).getMessage()));
    }

    private Ending work(SearchPool pool) throws IOException {
        try {
            while (true) {
                enterReplies();
                Ending ending = state.ending().orElseGet(this::reasonToStop);
                if (ending != null) {
                    return ending;
                }
                int threads = Math.max(1, pool.threads());
                send(pool, depth * threads);
                Reply next = replies.poll(REPORT_NANOS, TimeUnit.NANOSECONDS);
                if (next != null) {
                    enter(next);
                    if (underWay > QUEUED_PER_THREAD / 4 * threads) {
                        Thread.sleep(GATHER_MILLIS);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Ending.CANCELLED;
        }
    }

    private @Nullable Ending reasonToStop() {
        long now = System.nanoTime();
        if (now - nextReport >= 0) {
            nextReport = now + REPORT_NANOS;
            observer.onProgress(state);
        }
        if (observer.cancelled()) {
            return Ending.CANCELLED;
        }
        Optional<Plugin<EnergyFactory>> plugin = state.job().problem().plugin();
        if (plugin.isPresent() && !plugin.get().available()) {
            failure = new SearchFailure("The energy " + plugin.get().name() + " was removed or replaced.");
        }
        if (failure != null) {
            return Ending.FAILED;
        }
        return (now - began) / 1e9 >= state.budget().seconds() ? Ending.MAX_SECONDS : null;
    }

    private void send(SearchPool pool, int capacity) {
        while (underWay < capacity) {
            Task task = state.agenda().send(state.budget().searches());
            if (task == null) {
                return;
            }
            if (!state.holds(task)) {
                underWay++;
                var unused = pool.submit(task.encode())
                        .whenComplete((outcome, thrown) -> replies.add(new Reply(outcome, thrown)));
            }
        }
    }

    private void enterReplies() throws IOException {
        for (Reply reply = replies.poll(); reply != null; reply = replies.poll()) {
            enter(reply);
        }
        journal.flush();
    }

    private void enter(Reply reply) {
        underWay--;
        byte[] outcome = reply.outcome();
        if (outcome != null) {
            state.offer(Outcome.decode(outcome));
        } else if (failure == null) {
            failure = reply.failure() instanceof CompletionException wrapped ? wrapped.getCause() : reply.failure();
        }
    }

    private String reason(Ending ending) {
        String left = " with at least " + state.searchesLeft() + " searches left, so the landscape is incomplete.";
        return switch (ending) {
            case FINISHED -> "Finished: nothing new appeared. That does not prove that the landscape is complete.";
            case MAX_ENERGY ->
                "The budget of energy (`maxEnergy`) was reached: points above it are left out, and nothing new appeared"
                        + " below it. That does not prove that the landscape is complete there.";
            case MAX_SECONDS -> "The budget of time (`seconds`) ran out" + left;
            case MAX_SEARCHES -> "The budget of searches (`searches`) ran out" + left;
            case MAX_CALLS -> "The budget of energy calls (`calls`) ran out" + left;
            case CANCELLED, FAILED -> "Stopped" + left;
        };
    }

    private Landscape result(Ending ending, String reason) {
        return state.toLandscape(ending, reason, (System.nanoTime() - began) / 1e9);
    }
}
