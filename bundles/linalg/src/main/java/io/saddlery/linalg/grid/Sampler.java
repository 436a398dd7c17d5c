package io.saddlery.linalg.grid;

import io.saddlery.api.energy.Energy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Evaluates a function of fields at seeded points inside its domain, and measures the round-off of its gradient. */
final class Sampler {
    /** The centres and half widths of the ranges that are tried, in turn, for one in which the function is finite. */
    private static final double[][] RANGES = {{0, 1}, {0.5, 0.4}, {0, 0.2}, {0.1, 0.05}, {3, 1}, {-0.5, 0.4}, {-3, 1}};

    /** Shows terms that set in only at large values, such as a penalty. */
    private static final double[] WIDE = {0, 16};

    /** So little noise that the derivatives of a fine grid hide no weak term, yet each node rounds in its own way. */
    private static final double CALM = 0x1p-30;

    /** Less noise is tried for a function that allows only gentle slopes. */
    private static final double[] ROUGH = {1, 0x1p-8, 0x1p-16};

    /** Points are multiples of this, so that sums and differences of their values are exact. */
    private static final double LATTICE = 0x1p-46;

    /** A nudge of up to this many multiples changes every rounding, but its square is far below round-off. */
    private static final int NUDGE = 64;

    /** How many times the measured round-off, and what share of an entry, may still be round-off. */
    private static final double MARGIN = 8;

    private static final double LEAST_ERROR = 0x1p-46;

    private final Energy function;
    private final int fields;
    private final SplittableRandom random = new SplittableRandom(1);
    private int range;

    /** A point, its gradient, and for each entry of that a generous guess of its round-off. */
    record Sample(double[] point, double[] gradient, double[] error) {}

    Sampler(Energy function, int fields) {
        this.function = function.forSearch(1);
        this.fields = fields;
    }

    /** New samples: a nearly uniform one, a rough one, and if possible a wide one. None if no domain was found. */
    List<Sample> next() {
        for (int tries = 0; tries < RANGES.length; tries++) {
            List<Sample> samples = new ArrayList<>();
            sample(RANGES[range], CALM).ifPresent(samples::add);
            for (int i = 0; i < ROUGH.length && samples.size() == 1; i++) {
                sample(RANGES[range], ROUGH[i]).ifPresent(samples::add);
            }
            if (samples.size() == 2) {
                sample(WIDE, 1).ifPresent(samples::add);
                return samples;
            }
            range = (range + 1) % RANGES.length;
        }
        return List.of();
    }

    /** One nearly uniform sample, if the first range lies in the domain. It is enough to rule most symmetries out. */
    Optional<Sample> glance() {
        return sample(RANGES[range], CALM);
    }

    Optional<double[]> gradient(double[] point) {
        double[] gradient = new double[point.length];
        boolean finite = Double.isFinite(function.evaluate(point, gradient));
        for (double entry : gradient) {
            finite &= Double.isFinite(entry);
        }
        return finite ? Optional.of(gradient) : Optional.empty();
    }

    private Optional<Sample> sample(double[] within, double noise) {
        double[] point = new double[function.dimension()];
        int nodes = point.length / fields;
        for (int at = 0; at < point.length; at += nodes) {
            double level = (1 - noise) * random.nextDouble(-1, 1);
            for (int i = at; i < at + nodes; i++) {
                double value = within[0] + within[1] * (level + noise * (2 * random.nextDouble() - 1));
                point[i] = LATTICE * Math.rint(value / LATTICE);
            }
        }
        return gradient(point)
                .flatMap(gradient -> error(point, gradient).map(error -> new Sample(point, gradient, error)));
    }

    /** The second difference of the gradient over a tiny nudge is round-off alone. */
    private Optional<double[]> error(double[] point, double[] gradient) {
        double[] up = new double[point.length];
        double[] down = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            double nudge = LATTICE * (1 + random.nextInt(NUDGE));
            up[i] = point[i] + nudge;
            down[i] = point[i] - nudge;
        }
        return gradient(up)
                .flatMap(above -> gradient(down).map(below -> {
                    double[] error = new double[point.length];
                    Arrays.setAll(
                            error,
                            i -> MARGIN * Math.abs((above[i] - gradient[i]) + (below[i] - gradient[i]))
                                    + LEAST_ERROR * Math.abs(gradient[i]));
                    return error;
                }));
    }
}
