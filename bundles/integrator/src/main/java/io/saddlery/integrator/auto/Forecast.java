package io.saddlery.integrator.auto;

import io.saddlery.api.solver.Point;
import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Blocks;

/** Weighs a step's outcome against a quadratic model. The climb and the descent count apart, as they would cancel. */
final class Forecast {
    // Below this share of the energy, a change of the energy is mostly round-off or noise.
    private static final double RESOLVED = 1e-6;

    // No hill fits in this share of the problem's length, and leaving the energy out there lets a noisy or constant one
    // through.
    private static final double SHORT = 3e-3;

    private Forecast() {}

    /**
     * The share of the expected change that the model got wrong.
     *
     * @param expected the sizes of the predicted changes in energy, added
     * @param slopeErrors the sizes of the errors in the slope at the end of each part of the step, added
     */
    static double error(Walk walk, Blocks blocks, double[] step, double expected, double slopeErrors) {
        Point from = walk.current();
        Point to = walk.trial();
        double error = 0.5 * slopeErrors;
        if (expected > RESOLVED * Math.abs(from.energy()) && blocks.norm(step, 0) > SHORT * walk.length()) {
            // The slopes at the ends may look fine although the step has crossed a hill.
            double trapezoid = 0.5 * (blocks.dot(step, from.gradient()) + blocks.dot(step, to.gradient()));
            double change = to.energy() - from.energy();
            error = Math.max(error, Math.abs(change - trapezoid));
        }
        return error == 0 ? 0 : error / expected;
    }
}
