package io.saddlery.linalg;

import java.util.Arrays;

/**
 * Jacobi's method for a symmetric matrix whose rows differ in size by many orders. It keeps the digits of the small
 * eigenvalues, which a reduction to tridiagonal form would lose in the round-off of the large ones.
 */
public final class GradedEigen {
    private static final int MOST_SWEEPS = 40;

    private GradedEigen() {}

    /** All pairs of an m by m matrix, which is overwritten. They come in no particular order. */
    public static Eigenpairs solve(double[] matrix, int m) {
        double[] vectors = DenseForm.identity(m);
        boolean turned = true;
        for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
            turned = false;
            for (int p = 0; p < m; p++) {
                for (int q = p + 1; q < m; q++) {
                    turned |= annul(matrix, vectors, m, p, q);
                }
            }
        }
        double[] values = new double[m];
        Arrays.setAll(values, i -> matrix[i * m + i]);
        return new Eigenpairs(values, new double[0], vectors);
    }

    private static boolean annul(double[] a, double[] vectors, int m, int p, int q) {
        double first = a[p * m + p];
        double second = a[q * m + q];
        double off = a[p * m + q];
        if (!(Math.abs(off) > 1e-16 * Math.sqrt(Math.abs(first)) * Math.sqrt(Math.abs(second)))) {
            return false;
        }
        double cotangent = (second - first) / (2 * off);
        double tangent = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
        double cosine = 1 / Math.hypot(1, tangent);
        turnRows(vectors, m, p, q, cosine, tangent * cosine);
        turnRows(a, m, p, q, cosine, tangent * cosine);
        a[p * m + p] = first - tangent * off;
        a[q * m + q] = second + tangent * off;
        a[p * m + q] = 0;
        a[q * m + p] = 0;
        for (int i = 0; i < m; i++) {
            a[i * m + p] = a[p * m + i];
            a[i * m + q] = a[q * m + i];
        }
        return true;
    }

    private static void turnRows(double[] a, int m, int p, int q, double cosine, double sine) {
        for (int i = 0; i < m; i++) {
            double upper = a[p * m + i];
            a[p * m + i] = cosine * upper - sine * a[q * m + i];
            a[q * m + i] = sine * upper + cosine * a[q * m + i];
        }
    }
}
