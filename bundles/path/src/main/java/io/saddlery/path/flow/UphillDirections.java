package io.saddlery.path.flow;

import io.saddlery.api.solver.EigenProblem;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.GramSchmidt;
import io.saddlery.linalg.SymmetricEigen;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The uphill directions V of a flow. They obey V' = -(I - VV')HV, and so turn towards the lowest eigenvectors. One is
 * let go when it becomes a zero mode, or when the ridge that it crosses ends: uphill from there leads only away.
 */
final class UphillDirections {
    /** A turn smaller than this is round-off. */
    private static final double NEGLIGIBLE_TURN = 1e-11;

    private final Blocks blocks;
    private final GramSchmidt gramSchmidt;
    private final SymmetricEigen eigen;
    /** Minus V'HV. */
    private final double[] projected;

    private final double[] small;
    private final double[] values;
    private int count;
    private double[] vectors;
    private double[] slopes;
    private ChebyshevStep chebyshev;

    /** Starts from independent directions, which need be neither orthonormal nor quite allowed at the point. */
    UphillDirections(Blocks blocks, EigenProblem hessian, List<double[]> directions) {
        this.blocks = blocks;
        gramSchmidt = new GramSchmidt(blocks);
        count = directions.size();
        eigen = new SymmetricEigen(count);
        projected = new double[count * count];
        small = new double[count * count];
        values = new double[count];
        vectors = blocks.allocate(count);
        slopes = blocks.allocate(count);
        chebyshev = new ChebyshevStep(vectors.length);
        for (int j = 0; j < count; j++) {
            blocks.copy(directions.get(j), 0, vectors, j, 1);
        }
        gramSchmidt.orthonormalise(vectors, count);
        restrict(hessian);
    }

    int count() {
        return count;
    }

    double[] vectors() {
        return vectors;
    }

    /** Writes the saddle dynamics' velocity, -(I - 2VV')g. */
    void reflect(double[] gradient, double[] velocity) {
        int n = velocity.length;
        for (int i = 0; i < n; i++) {
            velocity[i] = -gradient[i];
        }
        for (int j = 0; j < count; j++) {
            Vectors.add(2 * Vectors.dot(vectors, j * n, gradient, 0, n), vectors, j * n, velocity, 0, n);
        }
    }

    /** Lets the directions follow a fixed Hessian for a time h. Returns how far they turned, or NaN if they were lost. */
    double turn(EigenProblem hessian, double h, double radius) {
        restrict(hessian);
        if (count == 0) {
            return 0;
        }
        hessian.apply(vectors, slopes, count);
        blocks.deflate(vectors, count, slopes, count, projected);
        negate(slopes);
        double angle = h * Vectors.norm(slopes);
        if (!Double.isFinite(angle)) {
            return Double.NaN;
        }
        if (angle >= NEGLIGIBLE_TURN) {
            double[] turned = Objects.requireNonNull(chebyshev.step(
                    (block, slope) -> slope(hessian, block, slope),
                    vectors,
                    slopes,
                    h,
                    radius + Vectors.largest(projected, count * count)));
            angle = Vectors.distance(turned, vectors);
            blocks.copy(turned, 0, vectors, 0, count);
            if (!Double.isFinite(angle) || gramSchmidt.orthonormalise(vectors, count) < count) {
                return Double.NaN;
            }
        }
        if (hessian.symmetric() && angle < 1 && !isDiagonallyDominant(projected)) {
            hessian.apply(vectors, slopes, count);
            blocks.gram(vectors, count, slopes, count, small);
            negate(small);
            keepAbove(0);
        }
        return angle;
    }

    /** The equation for V, linearised about the present directions. */
    private boolean slope(EigenProblem hessian, double[] block, double[] slope) {
        hessian.apply(block, slope, count);
        blocks.combine(block, count, projected, 1, slope, count);
        blocks.deflate(vectors, count, slope, count, small);
        negate(slope);
        return true;
    }

    private void restrict(EigenProblem hessian) {
        if (count > 0 && hessian.freeDimension() < hessian.dimension()) {
            hessian.restrict(vectors, count);
            blocks.gram(vectors, count, vectors, count, small);
            keepAbove(0.5);
            gramSchmidt.orthonormalise(vectors, count);
        }
    }

    /** Keeps the combinations of the directions on which the small matrix exceeds a level. */
    private void keepAbove(double level) {
        SymmetricEigen.symmetrise(small, count);
        eigen.solve(small, count, values);
        int dropped = 0;
        while (dropped < count && values[dropped] <= level) {
            dropped++;
        }
        if (dropped > 0) {
            int kept = count - dropped;
            double[] fewer = blocks.allocate(kept);
            blocks.combine(vectors, count, Arrays.copyOfRange(small, dropped * count, count * count), 0, fewer, kept);
            count = kept;
            vectors = fewer;
            slopes = blocks.allocate(kept);
            chebyshev = new ChebyshevStep(fewer.length);
        }
    }

    /** A quick proof that a matrix is positive definite. */
    private boolean isDiagonallyDominant(double[] matrix) {
        for (int j = 0; j < count; j++) {
            double margin = 2 * matrix[j * count + j];
            for (int i = 0; i < count; i++) {
                margin -= Math.abs(matrix[j * count + i]);
            }
            if (!(margin > 0)) {
                return false;
            }
        }
        return true;
    }

    private static void negate(double[] block) {
        for (int i = 0; i < block.length; i++) {
            block[i] = -block[i];
        }
    }
}
