package io.saddlery.linalg;

import io.saddlery.api.energy.Chart;
import io.saddlery.api.solver.EigenProblem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A chart seen from one point: its stiffness G = B'B on the free directions, and moves that are straight in its
 * coordinates. The work is dense, so it suits a few hundred unknowns.
 */
public final class ChartFrame {
    /** The most unknowns for which a frame is worth its arithmetic. */
    public static final int LARGEST = 600;

    private static final int MOST_CORRECTIONS = 8;
    /** A correction below this share of the move, both measured in the chart, is the last. */
    private static final double SETTLED = 1e-2;

    private final Chart chart;
    private final double[] origin;
    private final ChartPoint here;
    private final Blocks blocks;
    private final double[] excluded;
    private final double[][] stiffness;
    private final Cholesky root;

    /** {@code subspace} says which directions are free at {@code x}; it is not used after this call. */
    public ChartFrame(Chart chart, double[] x, EigenProblem subspace, Blocks blocks) {
        this(chart, x.clone(), new ChartPoint(chart, x), complement(subspace, blocks), blocks);
    }

    private ChartFrame(Chart chart, double[] origin, ChartPoint here, double[] excluded, Blocks blocks) {
        this.chart = chart;
        this.origin = origin;
        this.here = here;
        this.excluded = excluded;
        this.blocks = blocks;
        stiffness = onFreeDirections(here.transposeTimes(here));
        root = new Cholesky(Matrices.copy(stiffness));
    }

    private static double[] complement(EigenProblem subspace, Blocks blocks) {
        double[] vectors = DenseForm.spanningExcluded(subspace);
        new GramSchmidt(blocks).orthonormalise(vectors, vectors.length / blocks.length());
        return vectors;
    }

    /** Each excluded direction becomes an eigenvector, so that solves keep the free directions apart from it. */
    private double[][] onFreeDirections(double[][] matrix) {
        int n = matrix.length;
        for (int at = 0; at < excluded.length; at += n) {
            double[] z = Arrays.copyOfRange(excluded, at, at + n);
            double[] product = new double[n];
            Matrices.addRows(1, z, matrix, 0, n, product, 0, n);
            Vectors.move(product, -Vectors.dot(product, z), z, product);
            for (int i = 0; i < n; i++) {
                Matrices.subtractPair(z[i], product, product[i], z, matrix[i], n);
            }
        }
        return matrix;
    }

    public Chart chart() {
        return chart;
    }

    public ChartPoint here() {
        return here;
    }

    /** The directions that are not free, as an orthonormal block. */
    public double[] excluded() {
        return excluded;
    }

    /** A copy of G. */
    public double[][] stiffness() {
        return Matrices.copy(stiffness);
    }

    /** The mean of G's diagonal. */
    public double meanStiffness() {
        return IntStream.range(0, stiffness.length)
                .mapToDouble(i -> stiffness[i][i])
                .average()
                .orElseThrow();
    }

    /** The factor of G. */
    public Cholesky root() {
        return root;
    }

    /** The free move whose change of the coordinates is nearest to this one, to first order. */
    public double[] moveFor(double[] change) {
        return root.solve(free(here.transposeTimes(change)));
    }

    /** The gradient by the coordinates that gives this gradient by the unknowns. */
    public double[] inChart(double[] gradient) {
        return here.times(root.solve(free(gradient.clone())));
    }

    /** Takes the excluded directions out of a vector, and returns it. */
    public double[] free(double[] vector) {
        int count = excluded.length / vector.length;
        blocks.deflate(excluded, count, vector, 1, new double[count]);
        return vector;
    }

    /** The move that sets out along {@code tangent} and keeps straight in the coordinates, as nearly as they can. */
    public double[] curved(double[] tangent) {
        double[] wanted = here.times(tangent);
        double[] move = tangent;
        double[] best = tangent;
        double least = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_CORRECTIONS; round++) {
            double[] x = Vectors.plus(origin, 1, move);
            ChartPoint there = new ChartPoint(chart, x);
            double[] missed = Vectors.plus(wanted, -1, there.since(here));
            if (!(Vectors.norm(missed) < least)) {
                return best;
            }
            least = Vectors.norm(missed);
            best = move;
            double[] correction;
            try {
                correction = new ChartFrame(chart, x, there, excluded, blocks).moveFor(missed);
            } catch (NotFiniteException singular) {
                return best;
            }
            move = Vectors.plus(move, 1, correction);
            if (Vectors.norm(there.times(correction)) < SETTLED * Vectors.norm(wanted)) {
                return move;
            }
        }
        return best;
    }
}
