package io.saddlery.landscape.search;

import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.Vectors;

/** Stops a search that is plainly closing in on a point, before it spends calls on polishing and verifying it. */
final class Arrival implements SearchObserver {
    /** The gradient hardly shows soft modes, so at least this share of the last step is taken to be left. */
    private static final double LEAST_LEFT = 0.3;

    private final double near;
    private double[] position = new double[0];
    private double slope;
    private double toGo = Double.POSITIVE_INFINITY;

    Arrival(double near) {
        this.near = near;
    }

    @Override
    public void onStep(SearchProgress progress) {
        Point now = progress.current();
        double step = position.length == 0 ? 0 : Vectors.distance(now.position(), position);
        if (step > 0) {
            // Steps that go on shrinking as the gradient just did add up to this.
            double ratio = now.gradientNorm() / slope;
            toGo = ratio < 1 ? step * Math.max(LEAST_LEFT, ratio / (1 - ratio)) : Double.POSITIVE_INFINITY;
        }
        position = now.position().clone();
        slope = now.gradientNorm();
    }

    @Override
    public boolean cancelled() {
        return toGo <= near;
    }

    /** About how far the point still is. */
    double toGo() {
        return toGo;
    }
}
