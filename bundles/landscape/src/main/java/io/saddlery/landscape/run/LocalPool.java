package io.saddlery.landscape.run;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Concurrent;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.landscape.SearchPool;
import io.saddlery.landscape.search.SearchFailure;
import io.saddlery.landscape.search.Searcher;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Searches on threads of this process. */
public final class LocalPool implements SearchPool {
    private static final int PATIENCE_SECONDS = 5;

    private final Searcher searcher;
    private final int threads;
    private final Runnable afterClosing;
    private final ExecutorService executor;

    public LocalPool(Searcher searcher, int wanted, Runnable afterClosing) {
        this.searcher = searcher;
        this.afterClosing = afterClosing;
        threads = threadsFor(searcher.job().problem().energy(), wanted);
        executor = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "saddlery-landscape");
            thread.setDaemon(true);
            return thread;
        });
    }

    private static int threadsFor(Energy energy, int wanted) {
        if (energy instanceof Concurrent elsewhere) {
            return Math.max(1, elsewhere.callsAtOnce());
        }
        // Any other energy that holds a resource serves one search at a time.
        return energy instanceof AutoCloseable ? 1 : wanted;
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public CompletableFuture<byte[]> submit(byte[] search) {
        CompletableFuture<byte[]> outcome = new CompletableFuture<>();
        executor.execute(() -> {
            try {
                outcome.complete(searcher.search(search));
            } catch (InvalidInputException | SearchFailure | CancellationException e) {
                outcome.completeExceptionally(e);
            } catch (OutOfMemoryError e) {
                outcome.completeExceptionally(
                        new SearchFailure(
                                "A search ran out of memory: use fewer `threads`, or give more with the Java option `-Xmx...`"));
            } catch (RuntimeException | Error e) {
                outcome.completeExceptionally(new SearchFailure("A search ended with " + e));
            }
        });
        return outcome;
    }

    @Override
    public void close() {
        executor.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            // An energy deep in one long call is left to finish it on its daemon thread.
            executor.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        } finally {
            afterClosing.run();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
