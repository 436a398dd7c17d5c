package io.saddlery.shell.command;

import io.saddlery.api.report.Trace;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.files.Trajectory;
import io.saddlery.store.Checkpoint;
import io.saddlery.store.EnergyFingerprint;
import io.saddlery.store.EnergySample;
import io.saddlery.store.FileErrors;
import java.io.IOException;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Stores a search as it goes: at its start, at intervals, when it is cancelled and at its last allowed step. */
final class Checkpointer implements SearchObserver {
    private static final double DEFAULT_SECONDS = 2;

    /** Unless the user sets the interval, searching takes at least this many times as long as storing. */
    private static final int WORK_OVER_WRITING = 20;

    private final Invocation invocation;
    private final Store store;
    private final SearchSettings settings;
    private final Trace trace;
    private final Trajectory trajectory;
    private final EnergyFingerprint energy;
    private final long intervalNanos;
    private final int workOverWriting;
    private final long lastStep;
    private @Nullable EnergySample first;
    private long due = System.nanoTime();
    private boolean warned;

    /** Where a search is stored. */
    interface Store {
        void save(Checkpoint.UnderWay search) throws IOException;
    }

    Checkpointer(
            Invocation invocation,
            Problem problem,
            EnergyFingerprint energy,
            SearchSettings settings,
            Trace trace,
            Trajectory trajectory,
            OptionalDouble seconds,
            Store store) {
        this.invocation = invocation;
        this.settings = settings;
        this.trace = trace;
        this.trajectory = trajectory;
        this.store = store;
        this.energy = energy;
        intervalNanos =
                (long) (1e9 * Math.min(1e9, seconds.orElse(problem.defaults().costly() ? 0 : DEFAULT_SECONDS)));
        workOverWriting = seconds.isPresent() ? 0 : WORK_OVER_WRITING;
        lastStep = settings.maxSteps().orElse(-1);
    }

    void continueFrom(Checkpoint.UnderWay stored) {
        first = stored.first();
        trace.restore(stored.trace());
        trajectory.restore(stored.trajectory());
    }

    @Override
    public void onStep(SearchProgress now) {
        long begun = System.nanoTime();
        if (begun - due < 0 && now.steps() != lastStep && !invocation.cancelled()) {
            return;
        }
        EnergySample last = new EnergySample(
                now.position(), now.current().energy(), now.current().gradientNorm());
        first = first == null ? last : first;
        try {
            store.save(new Checkpoint.UnderWay(
                    energy, first, last, settings, now.snapshot(), trace.save(), trajectory.save()));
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
