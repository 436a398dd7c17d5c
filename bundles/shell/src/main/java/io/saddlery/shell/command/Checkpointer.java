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
import java.io.IOException;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Stores a search as it goes: at its start, at intervals, when it is cancelled and at its last allowed step. */
final class Checkpointer implements SearchObserver {
    private final Invocation invocation;
    private final Store store;
    private final SearchSettings settings;
    private final Trace trace;
    private final Trajectory trajectory;
    private final EnergyFingerprint energy;
    private final CheckpointSchedule schedule;
    private final long lastStep;
    private @Nullable EnergySample first;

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
        schedule = new CheckpointSchedule(invocation, problem, seconds);
        lastStep = settings.maxSteps().orElse(-1);
    }

    void continueFrom(Checkpoint.UnderWay stored) {
        first = stored.first();
        trace.restore(stored.trace());
        trajectory.restore(stored.trajectory());
    }

    @Override
    public void onStep(SearchProgress now) {
        if (!schedule.due() && now.steps() != lastStep && !invocation.cancelled()) {
            return;
        }
        EnergySample last = new EnergySample(
                now.position(), now.current().energy(), now.current().gradientNorm());
        EnergySample start = first == null ? last : first;
        first = start;
        schedule.store(() -> store.save(new Checkpoint.UnderWay(
                energy, start, last, settings, now.snapshot(), trace.save(), trajectory.save())));
    }
}
