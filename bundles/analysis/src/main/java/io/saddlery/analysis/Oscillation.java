package io.saddlery.analysis;

import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.Status;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.Vectors;

/** Ends a run that swings to and fro and gains nothing, as one does whose step is too long for a bounded energy. */
final class Oscillation implements SearchObserver {
    private static final int LOOK_EVERY = 15;
    private static final int PATIENCE = 100;

    private double[] gradient = {};
    private double leastNorm = Double.POSITIVE_INFINITY;
    private int reversals;

    @Override
    public void onStep(SearchProgress progress) {
        Point point = progress.current();
        if (point.gradientNorm() < 0.999 * leastNorm) {
            leastNorm = point.gradientNorm();
            reversals = 0;
        }
        long phase = progress.steps() % LOOK_EVERY;
        if (phase == 0) {
            gradient = point.gradient().clone();
        } else if (phase == 1 && Vectors.dot(gradient, 0, point.gradient(), 0, gradient.length) < 0) {
            reversals++;
        }
    }

    @Override
    public boolean cancelled() {
        return reversals > PATIENCE;
    }

    /** The result of a run that this observer watched, and that nobody else cancelled. */
    static SearchResult explain(SearchResult run) {
        if (run.status() != Status.CANCELLED) {
            return run;
        }
        return new SearchResult(
                Status.MAX_STEPS,
                "The search was stopped because it oscillates without converging; take a smaller `step`, or give `maxSteps` to let it run on.",
                run.position(),
                run.energy(),
                run.gradientNorm(),
                run.steps(),
                run.step(),
                run.spectrum(),
                run.search(),
                run.verification(),
                run.searchSeconds(),
                run.verificationSeconds());
    }
}
