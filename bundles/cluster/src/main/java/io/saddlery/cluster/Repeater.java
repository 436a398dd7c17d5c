package io.saddlery.cluster;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Repeats a chore on a thread of its own. A scheduled executor alone would drop it for good at its first exception. */
final class Repeater implements AutoCloseable {
    private final String chore;
    private final Consumer<String> notices;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "saddlery-cluster");
        thread.setDaemon(true);
        return thread;
    });
    private String lastFailure = "";

    /** {@code chore} says what is done, for the notice of a failure. The same failure is not told twice running. */
    Repeater(String chore, Consumer<String> notices) {
        this.chore = chore;
        this.notices = notices;
    }

    void start(Runnable work, Duration pause) {
        var unused = clock.scheduleWithFixedDelay(
                () -> attempt(work), pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error failure) {
            if (!clock.isShutdown() && !failure.toString().equals(lastFailure)) {
                lastFailure = failure.toString();
                // As a task of its own, since telling may be the very thing that fails.
                var unused = clock.submit(() -> notices.accept(chore + " failed, and will be tried again: " + failure));
            }
        }
    }

    @Override
    public void close() {
        clock.shutdownNow();
    }
}
