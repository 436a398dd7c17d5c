package io.saddlery.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Square matrices as arrays of rows. */
public final class Matrices {
    private Matrices() {}

    /** The rows of a block of n vectors of length n. */
    public static double[][] rows(double[] block, int n) {
        return IntStream.range(0, n)
                .mapToObj(i -> Arrays.copyOfRange(block, i * n, (i + 1) * n))
                .toArray(double[][]::new);
    }

    /** The rows one after another. */
    public static double[] block(double[][] rows) {
        int n = rows.length;
        double[] block = new double[n * n];
        for (int i = 0; i < n; i++) {
            System.arraycopy(rows[i], 0, block, i * n, n);
        }
        return block;
    }

    public static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    public static double[][] transposed(double[][] matrix) {
        double[][] result = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                result[j][i] = matrix[i][j];
            }
        }
        return result;
    }

    /** A B. */
    public static double[][] product(double[][] a, double[][] b) {
        double[][] result = new double[a.length][a.length];
        for (int i = 0; i < a.length; i++) {
            addRows(1, a[i], b, 0, a.length, result[i], 0, a.length);
        }
        return result;
    }

    /** T S T', for a symmetric S. */
    public static double[][] congruent(double[][] t, double[][] s) {
        double[][] half = transposed(product(t, s));
        double[][] result = new double[t.length][t.length];
        for (int i = 0; i < t.length; i++) {
            addRows(1, t[i], half, 0, t.length, result[i], 0, i + 1);
            for (int j = 0; j < i; j++) {
                result[j][i] = result[i][j];
            }
        }
        return result;
    }

    /** Adds rows {@code first} to {@code end}, weighted, to a run of y. Four at a time is about twice as fast as one. */
    static void addRows(
            double factor, double[] weights, double[][] rows, int first, int end, double[] y, int from, int to) {
        int j = first;
        for (; j + 3 < end; j += 4) {
            addFour(factor, weights, rows, j, y, from, to);
        }
        for (; j < end; j++) {
            Vectors.add(factor * weights[j], rows[j], from, y, from, to - from);
        }
    }

    private static void addFour(double factor, double[] weights, double[][] rows, int j, double[] y, int from, int to) {
        double p = factor * weights[j];
        double q = factor * weights[j + 1];
        double r = factor * weights[j + 2];
        double s = factor * weights[j + 3];
        if (p == 0 && q == 0 && r == 0 && s == 0) {
            return;
        }
        double[] a = rows[j];
        double[] b = rows[j + 1];
        double[] c = rows[j + 2];
        double[] d = rows[j + 3];
        for (int i = from; i < to; i++) {
            y[i] += p * a[i] + q * b[i] + (r * c[i] + s * d[i]);
        }
    }

    static void scale(double factor, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] *= factor;
        }
    }

    static void subtractPair(double u, double[] x, double w, double[] y, double[] from, int length) {
        for (int j = 0; j < length; j++) {
            from[j] -= u * x[j] + w * y[j];
        }
    }
}
