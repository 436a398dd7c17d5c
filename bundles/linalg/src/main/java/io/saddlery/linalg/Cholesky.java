package io.saddlery.linalg;

import java.util.Arrays;

/**
 * The factor L of a positive definite matrix L L'. Its solves take many right-hand sides at once, as the columns of a
 * matrix, in loops over whole rows that the JIT vectorises.
 */
public final class Cholesky {
    private final double[][] lower;
    private final double[][] upper;

    /** Overwrites the matrix. */
    public Cholesky(double[][] matrix) {
        int n = matrix.length;
        upper = matrix;
        lower = new double[n][n];
        for (int j = 0; j < n; j++) {
            double[] column = matrix[j];
            Matrices.addRows(-1, lower[j], upper, 0, j, column, j, n);
            if (!(column[j] > 0 && Double.isFinite(column[j]))) {
                throw new NotFiniteException();
            }
            double root = Math.sqrt(column[j]);
            Arrays.fill(column, 0, j, 0);
            for (int i = j; i < n; i++) {
                column[i] /= root;
                lower[i][j] = column[i];
            }
        }
    }

    /** L itself, not a copy. */
    public double[][] factor() {
        return lower;
    }

    /** The solution of L y = b. */
    public double[] forward(double[] b) {
        double[] y = new double[b.length];
        for (int i = 0; i < y.length; i++) {
            y[i] = (b[i] - Vectors.dot(lower[i], 0, y, 0, i)) / lower[i][i];
        }
        return y;
    }

    /** The solution of L' y = b. */
    public double[] backward(double[] b) {
        double[] y = b.clone();
        for (int i = y.length - 1; i >= 0; i--) {
            y[i] /= lower[i][i];
            Vectors.add(-y[i], lower[i], 0, y, 0, i);
        }
        return y;
    }

    /** The solution of L L' y = b. */
    public double[] solve(double[] b) {
        return backward(forward(b));
    }

    /** L' x. */
    public double[] transposeTimes(double[] x) {
        double[] y = new double[x.length];
        for (int i = 0; i < y.length; i++) {
            Vectors.add(x[i], lower[i], 0, y, 0, i + 1);
        }
        return y;
    }

    /** Overwrites B with the solution of L Y = B, and returns it. */
    public double[][] forward(double[][] b) {
        for (int i = 0; i < b.length; i++) {
            Matrices.addRows(-1, lower[i], b, 0, i, b[i], 0, b.length);
            Matrices.scale(1 / lower[i][i], b[i]);
        }
        return b;
    }

    /** Overwrites B with the solution of L' Y = B, and returns it. */
    public double[][] backward(double[][] b) {
        for (int i = b.length - 1; i >= 0; i--) {
            Matrices.addRows(-1, upper[i], b, i + 1, b.length, b[i], 0, b.length);
            Matrices.scale(1 / lower[i][i], b[i]);
        }
        return b;
    }

    /** The inverse of L, times a symmetric matrix, times the inverse of L', as a block. It overwrites the matrix. */
    public double[] reduced(double[][] symmetric) {
        double[] block = Matrices.block(forward(Matrices.transposed(forward(symmetric))));
        SymmetricEigen.symmetrise(block, symmetric.length);
        return block;
    }
}
