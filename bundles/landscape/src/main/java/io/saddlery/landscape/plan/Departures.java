package io.saddlery.landscape.plan;

import io.saddlery.landscape.task.Finding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The directions in which to leave a point, as weights on its eigenvectors. */
final class Departures {
    /** Eigenvalues this close, relative to their size, count as one repeated eigenvalue. */
    private static final double REPEATED = 1e-3;
    /** Within a repeated eigenvalue, each eigenvector is combined with this many of the next. */
    private static final int PARTNERS = 3;

    private Departures() {}

    /**
     * Both ways along each unstable eigenvector. Those of a repeated eigenvalue are an arbitrary basis, so their sums
     * and differences follow, and random mixtures.
     */
    static List<double[]> downward(Finding point, Random random) {
        int k = point.index();
        double[] values = point.eigenvalues();
        List<double[]> all = new ArrayList<>();
        for (int from = 0, to = 1; from < k; from = to++) {
            while (to < k && values[to] - values[from] <= REPEATED * Math.abs(values[from])) {
                to++;
            }
            for (int i = from; i < to; i++) {
                addBothWays(all, axis(k, i));
                for (int j = i + 1; j < Math.min(to, i + 1 + PARTNERS); j++) {
                    for (int sign = -1; sign <= 1; sign += 2) {
                        double[] pair = axis(k, i);
                        pair[j] = sign;
                        addBothWays(all, pair);
                    }
                }
                if (to - from > 1) {
                    addBothWays(all, mixture(from, to, k, random));
                }
            }
        }
        return all;
    }

    static double[] axis(int length, int i) {
        double[] weights = new double[length];
        weights[i] = 1;
        return weights;
    }

    /** Random weights on the eigenvectors from {@code from} up to {@code to}. */
    static double[] mixture(int from, int to, int length, Random random) {
        double[] weights = new double[length];
        for (int i = from; i < to; i++) {
            weights[i] = random.nextGaussian();
        }
        return weights;
    }

    static void addBothWays(List<double[]> all, double[] weights) {
        all.add(weights);
        all.add(Arrays.stream(weights).map(weight -> -weight).toArray());
    }
}
