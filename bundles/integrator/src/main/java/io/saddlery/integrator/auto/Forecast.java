package io.saddlery.integrator.auto;

import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Blocks;

/**
 * Weighs a step's outcome against a quadratic model. The climb and the descent count apart, as they would cancel.
 *
 * @param expected the sizes of the predicted changes in energy, added
 * @param slopeErrors the sizes of the errors in the slope at the end of each part of the step, added
 */
record Forecast(double expected, double slopeErrors) {
    // Below this share of the energy, a change of the energy is mostly round-off or noise.
    private static final double RESOLVED = 1e-6;
    // No hill fits in this share of the problem's length, and leaving the energy out there lets a noisy or constant one
    // through.
    private static final double SHORT = 3e-3;

    /** For a step of these amounts along some modes, from the slopes along them before and after. */
    static Forecast ofModes(
            double[] curvatures, int count, int uphill, double[] before, double[] amounts, double[] after) {
        double expected = 0;
        double upError = 0;
        double downError = 0;
        for (int i = 0; i < count; i++) {
            double bend = curvatures[i] * amounts[i];
            expected += Math.abs(amounts[i] * (before[i] + 0.5 * bend));
            double missed = amounts[i] * (after[i] - before[i] - bend);
            upError += i < uphill ? missed : 0;
            downError += i < uphill ? 0 : missed;
        }
        return new Forecast(expected, Math.abs(upError) + Math.abs(downError));
    }

    /** The share of the expected change that the model got wrong over a straight step. */
    double error(Walk walk, Blocks blocks, double[] step) {
        double slopes = blocks.dot(step, walk.current().gradient())
                + blocks.dot(step, walk.trial().gradient());
        return error(walk, blocks.norm(step, 0), 0.5 * slopes);
    }

    /** The same for any step of this length, where the slopes at its ends give {@code trapezoid} as the energy's change. */
    double error(Walk walk, double length, double trapezoid) {
        double energy = walk.current().energy();
        double error = 0.5 * slopeErrors;
        if (expected > RESOLVED * Math.abs(energy) && length > SHORT * walk.length()) {
            // The slopes at the ends may look fine although the step has crossed a hill.
            error = Math.max(error, Math.abs(walk.trial().energy() - energy - trapezoid));
        }
        return error == 0 ? 0 : error / expected;
    }
}
