package io.saddlery.shell.command;

import io.saddlery.api.search.Problem;
import io.saddlery.shell.Invocation;
import io.saddlery.store.FileErrors;
import java.io.IOException;
import java.util.OptionalDouble;

/** Says when a run is to be stored again, and lets it go on if it cannot be. */
final class CheckpointSchedule {
    private static final double DEFAULT_SECONDS = 2;

    /** Unless the user sets the interval, searching takes at least this many times as long as storing. */
    private static final int WORK_OVER_WRITING = 20;

    private final Invocation invocation;
    private final long intervalNanos;
    private final int workOverWriting;
    private long due = System.nanoTime();
    private boolean warned;

    /** The writing of one checkpoint. */
    interface Writing {
        void run() throws IOException;
    }

    CheckpointSchedule(Invocation invocation, Problem problem, OptionalDouble seconds) {
        this.invocation = invocation;
        intervalNanos =
                (long) (1e9 * Math.min(1e9, seconds.orElse(problem.defaults().costly() ? 0 : DEFAULT_SECONDS)));
        workOverWriting = seconds.isPresent() ? 0 : WORK_OVER_WRITING;
    }

    boolean due() {
        return System.nanoTime() - due >= 0;
    }

    void store(Writing writing) {
        long begun = System.nanoTime();
        try {
            writing.run();
        } catch (IOException e) {
            if (!warned) {
                invocation.warn(FileErrors.describe(e) + " The search goes on, and any earlier checkpoint is kept.");
            }
            warned = true;
        }
        long ended = System.nanoTime();
        due = ended + Math.max(intervalNanos, workOverWriting * (ended - begun));
    }
}
