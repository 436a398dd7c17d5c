package io.saddlery.shell.command;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.path.PathObserver;
import io.saddlery.api.path.PathProgress;
import io.saddlery.api.search.CallInterceptor;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchState;
import io.saddlery.shell.Invocation;
import io.saddlery.store.EnergyFingerprint;
import io.saddlery.store.EnergySample;
import io.saddlery.store.PathCheckpoint;
import io.saddlery.store.PathJob;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Stores a descent or a connection as it goes. It also keeps two of the energy's answers, by which {@code resume} can tell
 * that the energy has changed, so that a new run spends no call on that.
 */
final class PathCheckpointer implements PathObserver, CallInterceptor {
    private final ResultFolder folder;
    private final PathJob job;
    private final Problem problem;
    private final EnergyFingerprint energy;
    private final CheckpointSchedule schedule;
    private final AtomicLong calls = new AtomicLong();
    private volatile List<EnergySample> samples = List.of();
    private @Nullable SearchState unsaved;
    private volatile boolean justCalled;
    private boolean foundSaddle;
    private boolean jobStored;

    PathCheckpointer(Invocation invocation, ResultFolder folder, PathJob job, Problem problem) {
        this.folder = folder;
        this.job = job;
        this.problem = problem;
        energy = EnergyFingerprint.of(problem);
        // A set interval of 0 holds however long storing takes, so that no costly call is ever made twice.
        boolean everyCall =
                problem.defaults().costly() && job.checkpointSeconds().isEmpty();
        schedule =
                new CheckpointSchedule(invocation, problem, everyCall ? OptionalDouble.of(0) : job.checkpointSeconds());
    }

    /** Takes over from an earlier process, and refuses an energy that has changed since. */
    void continueFrom(PathCheckpoint.UnderWay stored) {
        stored.requireSameEnergy(problem, energy);
        samples = stored.samples();
    }

    /** Keeps the first answer, and the last whose number is a power of two: that is far along, and seldom copied. */
    @Override
    public double evaluate(Energy called, double[] x, double[] gradient) {
        double value = problem.interceptor().evaluate(called, x, gradient);
        if (Long.bitCount(calls.incrementAndGet()) == 1 && Double.isFinite(value)) {
            EnergySample sample = EnergySample.ofCall(x, value, gradient);
            if (Double.isFinite(sample.gradientNorm())) {
                samples = samples.isEmpty() ? List.of(sample) : List.of(samples.get(0), sample);
            }
        }
        justCalled = true;
        return value;
    }

    @Override
    public synchronized void onProgress(PathProgress now) {
        boolean due = schedule.due();
        // Progress without a call marks the end of a stage or of the run. A snapshot at every call would slow a cheap
        // energy.
        if (due || !justCalled) {
            unsaved = now.snapshot();
            foundSaddle = now.saddles() > 0;
        }
        justCalled = false;
        if (due) {
            saveLatest();
        }
    }

    /** Removes the checkpoints of a new run that was refused, unless they hold a saddle. */
    synchronized void withdraw() throws IOException {
        if (!foundSaddle) {
            folder.abandon();
        }
    }

    synchronized void saveLatest() {
        SearchState state = unsaved;
        if (state == null) {
            return;
        }
        schedule.store(() -> {
            if (!jobStored) {
                job.save(folder.path());
                jobStored = true;
            }
            new PathCheckpoint.UnderWay(energy, samples, state).save(folder.path());
            folder.keepProgress();
            unsaved = null;
        });
    }
}
