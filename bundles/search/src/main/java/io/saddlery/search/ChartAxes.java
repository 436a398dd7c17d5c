package io.saddlery.search;

import io.saddlery.api.LinearOperator;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.ChartFrame;
import io.saddlery.linalg.DenseForm;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.Matrices;
import io.saddlery.linalg.SymmetricEigen;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Axes from a chart's stiffness, refined by what the search has learned. */
final class ChartAxes implements ModelAxes {
    /** The search may be wrong, so it moves a stiffness no further than these factors from the chart's. */
    private static final double SOFTER = 0.1;

    private static final double STIFFER = 10;
    /** Longer differences would bend the softest torsions too far, and shorter ones would lose them in noise. */
    private static final double MOST_LEEWAY = 4;

    private final ChartFrame frame;
    private final Blocks blocks;
    private final int n;
    private final int free;
    private final double[] axes;
    /** The curvature that is expected along each axis: plus or minus 1, unless the stiffness was clipped. */
    private final double[] expected;

    private final double stiffness;
    private final boolean learned;

    ChartAxes(ChartFrame frame, Blocks blocks, Optional<LinearOperator> estimate) {
        learned = estimate.isPresent();
        this.frame = frame;
        this.blocks = blocks;
        n = blocks.length();
        free = n - frame.excluded().length / n;
        double[] believed = Matrices.block(frame.stiffness());
        estimate.ifPresent(operator -> operator.apply(DenseForm.identity(n), believed, n));
        axes = frame.root().reduced(Matrices.rows(believed, n));
        sortExcludedLast();
        double[] values = new double[n];
        new SymmetricEigen(n).solve(axes, n, values);
        double usual = Arrays.stream(values, 0, free)
                .map(Math::abs)
                .sorted()
                .skip(free / 2)
                .findFirst()
                .orElse(1);
        stiffness = usual * frame.meanStiffness();
        expected = new double[free];
        for (int j = 0; j < free; j++) {
            double clipped = Math.min(Math.max(Math.abs(values[j]), SOFTER * usual), STIFFER * usual);
            blocks.copy(frame.root().backward(Arrays.copyOfRange(axes, j * n, (j + 1) * n)), 0, axes, j, 1);
            blocks.scale(1 / Math.sqrt(clipped), axes, j);
            expected[j] = values[j] / clipped;
        }
    }

    private void sortExcludedLast() {
        double top = 1e4 * Vectors.norm(axes);
        for (int at = 0; at < frame.excluded().length; at += n) {
            double[] z = Vectors.unit(frame.root().transposeTimes(Arrays.copyOfRange(frame.excluded(), at, at + n)))
                    .orElseThrow();
            for (int i = 0; i < n; i++) {
                Vectors.add(top * z[i], z, 0, axes, i * n, n);
            }
        }
        SymmetricEigen.symmetrise(axes, n);
    }

    @Override
    public double[] tangent(double[] vector) {
        double[] tangent = new double[n];
        blocks.combine(axes, free, vector, 0, tangent, 1);
        return frame.free(tangent);
    }

    @Override
    public double[] slopes(double[] gradient) {
        double[] slopes = new double[free];
        blocks.gram(axes, free, gradient, 1, slopes);
        return slopes;
    }

    @Override
    public double[] random(RandomGenerator random) {
        return Vectors.gaussian(free, random);
    }

    @Override
    public List<double[]> softest(int count) {
        if (!learned) {
            return List.of();
        }
        double[] pencil = new double[free * free];
        blocks.gram(axes, free, axes, free, pencil);
        double[] believed = new double[free * free];
        IntStream.range(0, free).forEach(j -> believed[j * free + j] = expected[j]);
        Eigenpairs pairs = Eigenpairs.relative(believed, pencil, free);
        return IntStream.range(0, Math.min(count, free)).mapToObj(pairs::vector).toList();
    }

    @Override
    public boolean isLearned() {
        return learned;
    }

    @Override
    public double[] move(double[] tangent) {
        return frame.curved(tangent);
    }

    /** A difference along a soft direction must be longer to rise above noise, and may be, since the move is curved. */
    @Override
    public double leeway(double[] tangent) {
        double softness = Math.sqrt(frame.meanStiffness())
                * Vectors.norm(tangent)
                / Vectors.norm(frame.here().times(tangent));
        return Math.min(MOST_LEEWAY, softness);
    }

    @Override
    public double stiffness() {
        return stiffness;
    }
}
