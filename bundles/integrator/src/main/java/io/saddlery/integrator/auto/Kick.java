package io.saddlery.integrator.auto;

import io.saddlery.api.solver.AssembledHessian;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Davidson;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.GramSchmidt;
import io.saddlery.linalg.Vectors;
import io.saddlery.linalg.sparse.ShiftInvert;
import java.util.Optional;

/** Moves the walk away from its current point along a straight line, to where the energy has a different shape. */
final class Kick {
    // As a share of the problem's length.
    private static final double FIRST_STRIDE = 0.15;
    private static final double STRIDE = 1.5;
    // The line has met a wall when the gradient grows this many times as fast as over the first stride.
    private static final double WALL = 2;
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
        Optional<AssembledHessian> assembled = walk.objective().assembledHessian(walk.current());
        hessian = assembled.isPresent() ? ShiftInvert.nearZero(assembled.get()) : hessian;
        Davidson davidson = new Davidson(blocks, count);
        davidson.fill(hessian, count, walk.random());
        davidson.solve(hessian, value -> 0.3 * Math.abs(value), 100 * count);
        return davidson.pairs();
    }

    /** A random unit vector among modes {@code from} to {@code to}, exclusive, with a fair share of each. */
    double[] mix(double[] modes, int from, int to, boolean evenly) {
        double[] direction = blocks.allocate(1);
        for (int j = from; j < to; j++) {
            double weight = walk.random().nextGaussian();
            blocks.add(evenly ? weight + Math.copySign(2, weight) : weight, modes, j, 1, direction, 0);
        }
        // Verification also measures along the totals that a field conserves, and a kick must keep those.
        new GramSchmidt(blocks).complete(walk.objective().hessian(walk.current()), direction, 1);
        return direction;
    }

    /**
     * Goes on in growing strides until the curvature along the line has changed sign, or halved if it was negative. It
     * stops short of a wall, such as atoms running into each other. A line with neither holds nothing of interest, and
     * the walk then moves one stride only. Returns the distance, or 0 if it stayed.
     */
    double along(double[] direction) {
        double first = FIRST_STRIDE * walk.length();
        while (!moveTrial(direction, first)) {
            first /= 4;
            if (first < 1e-10 * walk.length()) {
                return 0;
            }
        }
        double distance = first;
        double slope = blocks.dot(direction, walk.trial().gradient());
        double curvature = (slope - blocks.dot(direction, walk.current().gradient())) / distance;
        double stiffness = stiffnessAt(distance);
        for (int stride = 0; stride < MOST_STRIDES; stride++) {
            if (!moveTrial(direction, STRIDE * distance) || stiffnessAt(STRIDE * distance) > WALL * stiffness) {
                return settleAt(direction, distance);
            }
            double next = blocks.dot(direction, walk.trial().gradient());
            double ratio = (next - slope) / ((STRIDE - 1) * distance) / curvature;
            distance *= STRIDE;
            slope = next;
            if (!(ratio > (curvature > 0 ? 0 : 0.5))) {
                walk.accept();
                return distance;
            }
        }
        return settleAt(direction, first);
    }

    /** The change of the gradient for each unit of the distance to the trial point. */
    private double stiffnessAt(double distance) {
        return Vectors.distance(walk.trial().gradient(), walk.current().gradient()) / distance;
    }

    private double settleAt(double[] direction, double distance) {
        moveTrial(direction, distance);
        walk.accept();
        return distance;
    }

    private boolean moveTrial(double[] direction, double distance) {
        Vectors.move(
                walk.current().position(), distance, direction, walk.trial().position());
        return walk.objective().evaluate(walk.trial());
    }
}
