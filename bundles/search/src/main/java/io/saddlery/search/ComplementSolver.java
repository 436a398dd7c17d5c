package io.saddlery.search;

import io.saddlery.api.solver.EigenProblem;
import io.saddlery.linalg.Blocks;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Preconditioned conjugate gradients for the Hessian on the orthogonal complement of some directions. */
final class ComplementSolver {
    enum Outcome {
        SOLVED,
        INDEFINITE,
        OUT_OF_STEPS
    }

    private final EigenProblem hessian;
    private final Blocks blocks;
    private final double[] excluded;
    private final double[] overlaps;
    private final double[] residual;
    private final double[] direction;
    private final double[] scratch;

    ComplementSolver(EigenProblem hessian, Blocks blocks, double[] excluded, int count) {
        this.hessian = hessian;
        this.blocks = blocks;
        this.excluded = excluded;
        overlaps = new double[count];
        residual = blocks.allocate(1);
        direction = blocks.allocate(1);
        scratch = blocks.allocate(1);
    }

    /**
     * Tests whether every eigenvalue on the complement is above {@code shift}. While conjugate gradients meet only
     * positive curvature, they cannot shrink the residual's part along a mode of the other kind. That part of a random
     * vector with entries of order 1 is below {@code risk} with about that probability, so a residual this small is proof.
     */
    Outcome testDefinite(double shift, double risk, RandomGenerator random) {
        blocks.randomise(residual, 1, random);
        return iterate(shift, risk, 50_000, null);
    }

    /** Adds to {@code step} a rough Newton step for the gradient's part in the complement. */
    void addNewtonStep(double[] gradient, double[] step, boolean costly) {
        blocks.add(-1, gradient, 0, 0, residual, 0);
        iterate(0, (costly ? 0.3 : 1e-3) * blocks.norm(gradient, 0), costly ? 5 : 100, step);
    }

    /** After {@link Outcome#INDEFINITE}, a direction of curvature below the shift. */
    double[] direction() {
        return direction;
    }

    private Outcome iterate(double shift, double target, int mostSteps, double @Nullable [] solution) {
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < mostSteps; step++) {
            // Every step, or the round-off outside the complement would outlast the residual.
            hessian.restrict(residual, 1);
            deflate(residual);
            if (blocks.norm(residual, 0) <= target) {
                return Outcome.SOLVED;
            }
            blocks.copy(residual, 0, scratch, 0, 1);
            if (hessian.preconditioned()) {
                hessian.precondition(scratch, 1);
                deflate(scratch);
            }
            double energy = blocks.dot(residual, scratch);
            if (!(energy > 0)) {
                return Outcome.OUT_OF_STEPS;
            }
            blocks.add(1, scratch, 0, energy / before, direction, 0);
            before = energy;
            hessian.apply(direction, scratch, 1);
            blocks.add(-shift, direction, scratch);
            double curvature = blocks.dot(direction, scratch);
            if (!(curvature > 0)) {
                return Outcome.INDEFINITE;
            }
            blocks.add(-energy / curvature, scratch, residual);
            if (solution != null) {
                blocks.add(energy / curvature, direction, solution);
            }
        }
        return Outcome.OUT_OF_STEPS;
    }

    private void deflate(double[] vector) {
        blocks.deflate(excluded, overlaps.length, vector, 1, overlaps);
    }
}
