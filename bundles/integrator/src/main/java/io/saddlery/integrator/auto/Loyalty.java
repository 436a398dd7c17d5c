package io.saddlery.integrator.auto;

import io.saddlery.linalg.Vectors;

/**
 * How far a model should lean towards the uphill directions that it has been following. Where two negative eigenvalues
 * cross, swapping directions at once would make the walk circle the crossing for ever.
 */
final class Loyalty {
    final double[] lastStep;
    /** From 0 to 1, as a share of the uphill curvature. */
    double share;

    Loyalty(int n) {
        lastStep = new double[n];
    }

    /** A step that undoes the last one is the sign of such a crossing. */
    void note(double[] step) {
        boolean reversed = Vectors.dot(step, lastStep) < -0.7 * Vectors.norm(step) * Vectors.norm(lastStep);
        share = reversed ? Math.min(1, share + 0.5) : 0.8 * share;
        System.arraycopy(step, 0, lastStep, 0, step.length);
    }
}
