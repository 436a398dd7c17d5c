package io.saddlery.path.flow;

import io.saddlery.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The second-order Runge-Kutta-Chebyshev step of Sommeijer, Shampine and Verwer (1997). It is explicit, yet s stages
 * are stable for steps up to 0.65 s^2 over the spectral radius, so a stiff flow costs the square root of what Euler's
 * steps would.
 */
final class ChebyshevStep {
    static final int MOST_STAGES = 400;

    private static final double STABILITY = 0.65;
    private static final double DAMPING = 2.0 / 13;

    private double[] latest;
    private double[] older;
    private final double[] slope;

    /** The right-hand side of y' = f(y). */
    interface Field {
        /** Returns false where it is not defined. */
        boolean evaluate(double[] y, double[] slope);
    }

    ChebyshevStep(int length) {
        latest = new double[length];
        older = new double[length];
        slope = new double[length];
    }

    /** The longest step that is stable. */
    static double longestStep(double radius) {
        return STABILITY * (MOST_STAGES * MOST_STAGES - 1) / radius;
    }

    /** Takes a step from y, whose slope is given. Returns the new y, valid until the next step, or null if f failed. */
    double @Nullable [] step(Field field, double[] y, double[] first, double h, double radius) {
        int stages = Math.max(2, (int) Math.ceil(Math.sqrt(1 + h * radius / STABILITY)));
        double w0 = 1 + DAMPING / (stages * stages);
        Polynomial polynomial = new Polynomial(w0);
        for (int j = 2; j <= stages; j++) {
            polynomial.raise();
        }
        double w1 = polynomial.slope / polynomial.curvature;

        polynomial = new Polynomial(w0);
        double bOlder = 1 / (4 * w0 * w0);
        double bLatest = bOlder;
        System.arraycopy(y, 0, older, 0, y.length);
        Vectors.move(y, h * bLatest * w1, first, latest);
        for (int j = 2; j <= stages; j++) {
            if (!field.evaluate(latest, slope)) {
                return null;
            }
            double a = 1 - bLatest * polynomial.value;
            polynomial.raise();
            double b = polynomial.curvature / (polynomial.slope * polynomial.slope);
            combine(y, first, 2 * w0 * b / bLatest, -b / bOlder, 2 * h * w1 * b / bLatest, a);
            bOlder = bLatest;
            bLatest = b;
        }
        return latest;
    }

    private void combine(double[] y, double[] first, double mu, double nu, double stride, double a) {
        double[] next = older;
        double[] last = latest;
        for (int i = 0; i < y.length; i++) {
            next[i] = y[i] + mu * (last[i] - y[i]) + nu * (next[i] - y[i]) + stride * (slope[i] - a * first[i]);
        }
        older = last;
        latest = next;
    }

    /** A Chebyshev polynomial at one place with two derivatives, from degree 1 upwards. */
    private static final class Polynomial {
        private final double at;
        private double value;
        private double slope = 1;
        private double curvature;
        private double lowerValue = 1;
        private double lowerSlope;
        private double lowerCurvature;

        Polynomial(double at) {
            this.at = at;
            value = at;
        }

        void raise() {
            double nextValue = 2 * at * value - lowerValue;
            double nextSlope = 2 * at * slope - lowerSlope + 2 * value;
            double nextCurvature = 2 * at * curvature - lowerCurvature + 4 * slope;
            lowerValue = value;
            lowerSlope = slope;
            lowerCurvature = curvature;
            value = nextValue;
            slope = nextSlope;
            curvature = nextCurvature;
        }
    }
}
