package io.saddlery.search;

import io.saddlery.linalg.GramSchmidt;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RRQRDecomposition;
import org.hipparchus.linear.RealMatrix;

/** The weighted sums of a field's unknowns that its flow never changes, such as a population or a mass. */
final class ConservedTotals {
    /** A velocity that adds less than this share to the span of the others adds nothing. */
    private static final double DEPENDENT = 1e-12;

    private static final int SPARE_SAMPLES = 2;
    private static final int MOST_FAILURES = 40;

    private ConservedTotals() {}

    /** The weights as an orthonormal block: the directions to which the velocity is orthogonal all round a point. */
    static double[] around(EnergyObjective objective, double[] position, double length) {
        int n = position.length;
        double[] samples = velocities(objective, position, length);
        int m = samples.length / n;
        // Each equation is brought to the same size, so that a slow one is not taken for a constant one.
        double[] sizes = new double[n];
        for (int at = 0; at < samples.length; at++) {
            sizes[at % n] = Math.max(sizes[at % n], Math.abs(samples[at]));
        }
        RealMatrix matrix = new Array2DRowRealMatrix(n, Math.max(1, m));
        for (int at = 0; at < samples.length; at++) {
            matrix.setEntry(at % n, at / n, sizes[at % n] > 0 ? samples[at] / sizes[at % n] : 0);
        }
        RRQRDecomposition factors = new RRQRDecomposition(matrix);
        RealMatrix triangle = factors.getR();
        int rank = (int) IntStream.range(0, Math.min(n, m))
                .filter(i -> Math.abs(triangle.getEntry(i, i)) > DEPENDENT * Math.abs(triangle.getEntry(0, 0)))
                .count();
        if (m < n + SPARE_SAMPLES || rank == 0 || rank == n) {
            return new double[0];
        }
        RealMatrix basis = factors.getQ();
        double[] totals = new double[(n - rank) * n];
        Arrays.setAll(totals, at -> basis.getEntry(at % n, rank + at / n) / (sizes[at % n] > 0 ? sizes[at % n] : 1));
        return Arrays.copyOf(totals, n * new GramSchmidt(objective.blocks).orthonormalise(totals, n - rank));
    }

    /** Away from zero, since many fields are defined for positive unknowns only. */
    private static double[] velocities(EnergyObjective objective, double[] position, double length) {
        int n = position.length;
        RandomGenerator random = new SplittableRandom(1);
        WorkingPoint probe = objective.newPoint();
        double[] samples = objective.blocks.allocate(n + SPARE_SAMPLES);
        int taken = 0;
        for (int failures = 0; taken < n + SPARE_SAMPLES && failures < MOST_FAILURES; ) {
            double spread = Math.scalb(0.3 * length, -failures / 2);
            Arrays.setAll(probe.position, i -> position[i] + Math.copySign(spread * random.nextDouble(), position[i]));
            if (objective.evaluate(probe)) {
                objective.blocks.copy(probe.gradient, 0, samples, taken++, 1);
            } else {
                failures++;
            }
        }
        return Arrays.copyOf(samples, taken * n);
    }
}
