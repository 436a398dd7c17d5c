package io.saddlery.integrator.auto;

import io.saddlery.linalg.Vectors;
import java.util.Arrays;

/** Fits the step slope / (|curvature| + mu) into a radius. A large mu gives a short step of the continuous dynamics. */
final class Damping {
    private static final double FAR_STIFFER = 15;
    private static final double WAIT = 10;

    private Damping() {}

    /**
     * A climb through convex ground is unstable, and where it leads depends on the other coordinates having settled. So
     * it is slowed while it has only a small share of the gradient.
     */
    static void holdBackConvexClimb(
            double[] slopes, double[] curvatures, int uphill, double gradientNorm, double[] step) {
        double convex = 0;
        for (int i = 0; i < uphill; i++) {
            convex += curvatures[i] >= 0 ? slopes[i] * slopes[i] : 0;
        }
        double share = convex == 0 ? 0 : Math.min(1, 3 * convex / (gradientNorm * gradientNorm));
        for (int i = 0; i < uphill; i++) {
            step[i] *= curvatures[i] >= 0 ? share : 1;
        }
    }

    /**
     * Off the floor of a curved valley, the slope of its walls changes the curvature along it by about that slope over the
     * problem's length. So each mode is given that much more stiffness for the slopes of the modes far stiffer than it,
     * and waits for them to settle as it would in the continuous dynamics.
     */
    static void stiffenSoftModes(double[] slopes, double[] curvatures, int count, double length, double[] stiffened) {
        for (int i = 0; i < count; i++) {
            double own = Math.abs(curvatures[i]);
            double squares = 0;
            for (int j = 0; j < count; j++) {
                squares += Math.abs(curvatures[j]) > FAR_STIFFER * own ? slopes[j] * slopes[j] : 0;
            }
            stiffened[i] = own + WAIT * Math.sqrt(squares) / length;
        }
    }

    /** Writes the damped, unsigned Newton step for the first {@code count} modes; returns whether mu was needed. */
    static boolean fit(double[] slopes, double[] curvatures, int count, double radius, double[] step) {
        double total = Math.sqrt(Vectors.dot(slopes, 0, slopes, 0, count));
        if (total == 0) {
            Arrays.fill(step, 0, count, 0);
            return false;
        }
        // A flat mode would otherwise turn round-off in its slope into a long step.
        double mu = Math.max(1e-10 * total / radius, 1e-14 * Vectors.largest(curvatures, count));
        for (int round = 0; ; round++) {
            double squares = 0;
            double decline = 0;
            for (int i = 0; i < count; i++) {
                double stiffness = Math.abs(curvatures[i]) + mu;
                step[i] = slopes[i] / stiffness;
                squares += step[i] * step[i];
                decline += step[i] * step[i] / stiffness;
            }
            double length = Math.sqrt(squares);
            if (!(length > 1.001 * radius) || round == 100) {
                return round > 0;
            }
            // Newton's method on 1/length, which is concave in mu, so it rises to the root.
            mu += squares / decline * (length - radius) / radius;
        }
    }
}
