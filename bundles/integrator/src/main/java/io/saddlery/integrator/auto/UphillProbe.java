package io.saddlery.integrator.auto;

import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.ProbedSpace;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Measures the softest directions at one point by Davidson's method, with a matrix as its preconditioner, and teaches them to it. */
final class UphillProbe {
    private static final int MOST_FOR_EACH = 10;
    /** A direction is known once more products could lower its curvature by no more than this share. */
    private static final double ROUGH = 0.09;
    /** Where the curvature is positive, a small residual may only mean that the spectrum is clustered. */
    private static final double ROUGH_IF_CONVEX = ROUGH / 4;
    /** A chart's units are taken at their word if the measured stiffness is within this factor of them. */
    private static final double PLAUSIBLE = 3;

    /** A start is meant to be near a saddle, so a convex reading there is not believed at once. */
    private static final int MORE_IF_CONVEX = 2;
    /** The preconditioner trusts no gap below this share of the matrix's median curvature. */
    private static final double LEAST_GAP = 0.2;

    private final Metric metric;
    private final SecantMatrix matrix;
    private final ProbedSpace space = new ProbedSpace();
    private final boolean scaleUnknown;
    private double scale = 1;

    /** {@code scaleUnknown} says that the matrix is the chart's guess, which may be wrong by any factor. */
    UphillProbe(Metric metric, SecantMatrix matrix, boolean scaleUnknown) {
        this.metric = metric;
        this.matrix = matrix;
        this.scaleUnknown = scaleUnknown;
    }

    /** Spends at least {@code least} products, and returns the factor by which it has scaled the matrix. */
    double measure(List<double[]> seeds, int uphill, int least) {
        seeds.forEach(this::probe);
        int j = 0;
        while (j < Math.min(uphill, space.size()) && space.size() < MOST_FOR_EACH * uphill) {
            double[] residual = space.residual(j);
            double value = space.value(j);
            double[] correction = preconditioned(residual, value);
            boolean known = space.size() >= least + (value < 0 || least == uphill ? 0 : MORE_IF_CONVEX)
                    && Vectors.dot(residual, correction) < (value < 0 ? -ROUGH : ROUGH_IF_CONVEX) * value;
            j = known || !probe(correction) ? j + 1 : 0;
        }
        teach();
        return scale;
    }

    private boolean probe(double[] vector) {
        double[] direction = space.newDirection(metric.free(vector.clone())).orElse(null);
        if (direction == null || space.size() == metric.freeDimension()) {
            return false;
        }
        double[] product = new double[direction.length];
        try {
            metric.apply(direction, product, 1);
        } catch (NotFiniteException e) {
            // The energy fails on both sides. The steps can do without this direction.
            return false;
        }
        space.add(direction, product);
        scale = scaleUnknown ? measuredScale() : 1;
        return true;
    }

    /** The geometric mean of how much stiffer the Ritz vectors are than guessed. Negative ones count only if all are. */
    private double measuredScale() {
        double[] expected = new double[metric.dimension()];
        boolean anyConvex = space.value(space.size() - 1) > 0;
        double ratio = Math.exp(IntStream.range(0, space.size())
                .filter(j -> space.value(j) > 0 || !anyConvex)
                .mapToDouble(j -> {
                    matrix.multiply(space.vector(j), expected);
                    return Math.log(Math.abs(space.value(j)) / Vectors.dot(space.vector(j), expected));
                })
                .average()
                .orElseThrow());
        boolean plausible = ratio < PLAUSIBLE && ratio > 1 / PLAUSIBLE;
        return plausible || !(ratio > 0 && Double.isFinite(ratio)) ? 1 : ratio;
    }

    private double[] preconditioned(double[] residual, double value) {
        int n = residual.length;
        double floor = LEAST_GAP * scale * Math.abs(matrix.values()[matrix.free() / 2]);
        double[] parts = matrix.parts(residual, new double[n]);
        Arrays.setAll(parts, j -> parts[j] / Math.max(Math.abs(scale * matrix.values()[j] - value), floor));
        return matrix.combine(parts, new double[n]);
    }

    private void teach() {
        matrix.scale(scale);
        double[] known = IntStream.range(0, space.size())
                .mapToObj(space::direction)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        for (int j = 0; j < space.size(); j++) {
            matrix.update(space.direction(j), space.product(j), known, j);
        }
        matrix.decompose(metric);
    }
}
