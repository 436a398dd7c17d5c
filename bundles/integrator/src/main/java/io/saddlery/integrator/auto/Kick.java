package io.saddlery.integrator.auto;

import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Davidson;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.Vectors;

/** Moves the walk away from its current point along a straight line, to where the energy has a different shape. */
final class Kick {
    private static final double STRIDE = 1.5;
    private static final int MOST_STRIDES = 24;

    private final Walk walk;
    private final Blocks blocks;

    Kick(Walk walk, Blocks blocks) {
        this.walk = walk;
        this.blocks = blocks;
    }

    /** The {@code count} softest modes at the current point, or all there are. */
    Eigenpairs softModes(int count) {
        EigenProblem hessian = walk.objective().hessian(walk.current());
        if (!hessian.symmetric() || hessian.freeDimension() <= 4 * count) {
            return Eigenpairs.dense(hessian);
        }
        Davidson davidson = new Davidson(blocks, count);
        davidson.fill(hessian, count, walk.random());
        davidson.solve(hessian, value -> 0.3 * Math.abs(value), 10 * count);
        return davidson.pairs();
    }

    /** A random unit vector among modes {@code from} to {@code to}, exclusive, with a fair share of each. */
    double[] mix(double[] modes, int from, int to, boolean evenly) {
        double[] direction = blocks.allocate(1);
        for (int j = from; j < to; j++) {
            double weight = walk.random().nextGaussian();
            blocks.add(evenly ? weight + Math.copySign(2, weight) : weight, modes, j, 1, direction, 0);
        }
        blocks.scale(1 / blocks.norm(direction, 0), direction, 0);
        return direction;
    }

    /**
     * Goes on in growing strides until the curvature along the line has changed sign or tripled. A line on which it never
     * does holds nothing of interest, and the walk then moves one stride only. Returns the distance, or 0 if it stayed.
     */
    double along(double[] direction) {
        double[] x = walk.current().position();
        double first = TrustRegion.FIRST_RADIUS / 2 * Math.max(1, Vectors.largest(x, x.length) / 100);
        while (!moveTrial(direction, first)) {
            first /= 4;
            if (first < 1e-12) {
                return 0;
            }
        }
        double distance = first;
        double slope = blocks.dot(direction, walk.trial().gradient());
        double curvature = (slope - blocks.dot(direction, walk.current().gradient())) / distance;
        for (int stride = 0; stride < MOST_STRIDES && moveTrial(direction, STRIDE * distance); stride++) {
            double next = blocks.dot(direction, walk.trial().gradient());
            double ratio = (next - slope) / ((STRIDE - 1) * distance) / curvature;
            distance *= STRIDE;
            slope = next;
            if (!(ratio > (curvature > 0 ? 0 : 0.5) && ratio < 3)) {
                walk.accept();
                return distance;
            }
        }
        moveTrial(direction, first);
        walk.accept();
        return first;
    }

    private boolean moveTrial(double[] direction, double distance) {
        Vectors.move(
                walk.current().position(), distance, direction, walk.trial().position());
        return walk.objective().evaluate(walk.trial());
    }
}
