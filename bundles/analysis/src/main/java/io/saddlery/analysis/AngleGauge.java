package io.saddlery.analysis;

import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.ScalarKernels;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/** Measures the sine of the largest principal angle between a run's directions and the lowest eigenvectors. */
final class AngleGauge {
    private static final int SWEEPS = 100;
    private static final double RELATIVE_ERROR = 0.05;
    private static final double NEAR = 0.1;

    private final Probe probe;
    private final int count;
    private final int length;
    private final double gap;
    private final double resolution;
    private double[] reference;
    private double last = 1;

    AngleGauge(Probe probe, Ends saddle) {
        this.probe = probe;
        count = saddle.index();
        length = probe.dimension();
        reference = Arrays.copyOf(saddle.low().vectors(), count * length);
        boolean split = saddle.has(Ends.Edge.LAST_NEGATIVE) && saddle.has(Ends.Edge.FIRST_POSITIVE);
        gap = split ? saddle.value(Ends.Edge.FIRST_POSITIVE) - saddle.value(Ends.Edge.LAST_NEGATIVE) : 0;
        resolution = 1e-3 * Theorems.largestAlphaOfSectionFive(saddle.largest() / saddle.mu());
    }

    /** The sine at this point; for large d never less than the least that the iteration resolves. */
    double measure(double[] position, double[] directions) {
        if (gap == 0) {
            return 0;
        }
        if (!probe.moveTo(position)) {
            return 1;
        }
        double[] block = Arrays.copyOf(directions, count * length);
        if (probe.dense()) {
            return sine(probe.lowest(block, 1, 0).vectors(), block);
        }
        // Directions far from the last eigenvectors may span a wrong invariant subspace, where an iteration would stay.
        reference = sine(reference, block) < NEAR ? block : reference;
        double assumed;
        do {
            assumed = Math.max(last / 2, resolution);
            // A residual e leaves the eigenvectors off by at most e / gap.
            reference = probe.lowest(reference, SWEEPS, RELATIVE_ERROR * assumed * gap)
                    .vectors();
            last = Math.max(sine(reference, block), resolution);
        } while (last < assumed);
        return last;
    }

    private double sine(double[] eigenvectors, double[] directions) {
        double[] outside = directions.clone();
        new Blocks(new ScalarKernels(), length, 1)
                .deflate(eigenvectors, count, outside, count, new double[count * count]);
        double[][] gram = new double[count][count];
        for (int j = 0; j < count; j++) {
            for (int i = 0; i <= j; i++) {
                gram[i][j] = Vectors.dot(outside, i * length, outside, j * length, length);
                gram[j][i] = gram[i][j];
            }
        }
        double trace = IntStream.range(0, count).mapToDouble(j -> gram[j][j]).sum();
        if (!(trace > 0)) {
            return trace == 0 ? 0 : 1;
        }
        double share = new EigenDecompositionSymmetric(
                        MatrixUtils.createRealMatrix(gram).scalarMultiply(1 / trace))
                .getEigenvalue(0);
        return Math.min(1, Math.sqrt(share * trace));
    }
}
