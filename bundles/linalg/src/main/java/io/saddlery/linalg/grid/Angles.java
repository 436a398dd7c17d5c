package io.saddlery.linalg.grid;

import io.saddlery.api.energy.Equivalence;

/** Unknowns of which some are angles: values that differ by a period are the same. Thread-safe. */
public final class Angles implements Equivalence {
    private final double[] periods;

    /** Takes one period for each unknown, and 0 for one that is no angle. */
    public Angles(double[] periods) {
        this.periods = periods.clone();
    }

    /** The difference less whole periods, so that it is at most half a period in size. A period of 0 leaves it alone. */
    static double wrapped(double difference, double period) {
        return period > 0 ? difference - period * Math.rint(difference / period) : difference;
    }

    /** Changes values by whole periods so that each is near its neighbours. The one at {@code kept} stays. */
    public static void unwrap(double[] line, double period, int kept) {
        for (int i = kept + 1; i < line.length; i++) {
            line[i] = nearest(line[i], line[i - 1], period);
        }
        for (int i = kept - 1; i >= 0; i--) {
            line[i] = nearest(line[i], line[i + 1], period);
        }
    }

    /** The value, changed by whole periods to lie nearest its neighbour. */
    static double nearest(double value, double neighbour, double period) {
        return period > 0 ? neighbour + wrapped(value - neighbour, period) : value;
    }

    /** The weights and phases differ, so that permuted and mirrored points get different numbers. */
    @Override
    public double fingerprint(double[] x) {
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < x.length; i++) {
            double weight = 2 + Math.sin(i + 1.0);
            double radius = periods[i] / (2 * Math.PI);
            sum += weight * (radius > 0 ? radius * Math.sin(x[i] / radius + weight) : x[i]);
            squares += weight * weight;
        }
        return sum / Math.sqrt(squares);
    }

    @Override
    public boolean same(double[] a, double[] b, double tolerance) {
        double squares = 0;
        for (int i = 0; i < a.length; i++) {
            double gap = wrapped(a[i] - b[i], periods[i]);
            squares += gap * gap;
        }
        return Math.sqrt(squares) <= tolerance;
    }
}
