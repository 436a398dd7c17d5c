package io.saddlery.linalg;

import java.util.Arrays;

/**
 * All eigenpairs of a small symmetric matrix, by Householder reduction and implicit QR with Wilkinson's shift. It sits
 * in inner loops, so it works in place. Hipparchus's decomposition takes 1.6 times as long or more at orders 6 to 114
 * (the benchmark "eigenpairs"). With it, LOBPCG in 400 unknowns took 21% longer, and a step of the dense model in 100
 * allocated 886 kB in place of none.
 */
public final class SymmetricEigen {
    private static final double EPSILON = Math.ulp(1.0);

    private final double[] coupling;
    private final double[] reflectorScale;
    private final double[] reflector;
    private final double[] image;

    /** Prepares for matrices of up to this order. */
    public SymmetricEigen(int largest) {
        coupling = new double[largest];
        reflectorScale = new double[largest];
        reflector = new double[largest];
        image = new double[largest];
    }

    /** Replaces an m by m matrix with the mean of it and its transpose. */
    public static void symmetrise(double[] matrix, int m) {
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < i; j++) {
                double mean = 0.5 * (matrix[i * m + j] + matrix[j * m + i]);
                matrix[i * m + j] = mean;
                matrix[j * m + i] = mean;
            }
        }
    }

    /** Overwrites the m by m matrix with its eigenvectors, as a block, and {@code values} with the eigenvalues, ascending. */
    public void solve(double[] a, int m, double[] values) {
        double largest = 0;
        for (int i = 0; i < m * m; i++) {
            largest = Math.max(largest, Math.abs(a[i]));
        }
        if (!Double.isFinite(largest)) {
            throw new NotFiniteException();
        }
        // A power of two, so that squares neither overflow nor vanish and no digit changes.
        double unit = Math.scalb(1.0, Math.max(-1000, Math.getExponent(largest)));
        for (int i = 0; i < m * m; i++) {
            a[i] /= unit;
        }
        tridiagonalise(a, m, values);
        accumulateReflectors(a, m);
        diagonalise(a, m, values);
        sort(a, m, values);
        for (int i = 0; i < m; i++) {
            values[i] *= unit;
        }
    }

    /** Works from the last row up, and leaves each reflector in the row that it cleared. */
    private void tridiagonalise(double[] a, int m, double[] diagonal) {
        for (int row = m - 1; row >= 0; row--) {
            diagonal[row] = a[row * m + row];
            reflectorScale[row] = 0;
            if (row == 0) {
                break;
            }
            double last = a[row * m + row - 1];
            double rest = Vectors.dot(a, row * m, a, row * m, row - 1);
            coupling[row - 1] = last;
            if (rest < 1e-200) {
                continue;
            }
            double length = -Math.copySign(Math.sqrt(rest + last * last), last);
            coupling[row - 1] = length;
            a[row * m + row - 1] = last - length;
            double scale = 1 / (length * (length - last));
            reflectorScale[row] = scale;
            System.arraycopy(a, row * m, reflector, 0, row);
            for (int i = 0; i < row; i++) {
                image[i] = scale * Vectors.dot(a, i * m, reflector, 0, row);
            }
            Vectors.add(-0.5 * scale * Vectors.dot(image, 0, reflector, 0, row), reflector, 0, image, 0, row);
            for (int i = 0; i < row; i++) {
                double u = reflector[i];
                double w = image[i];
                for (int j = 0; j < row; j++) {
                    a[i * m + j] -= u * image[j] + w * reflector[j];
                }
            }
        }
    }

    private void accumulateReflectors(double[] a, int m) {
        for (int row = 0; row < m; row++) {
            if (reflectorScale[row] != 0) {
                System.arraycopy(a, row * m, reflector, 0, row);
                for (int i = 0; i < row; i++) {
                    Vectors.add(
                            -reflectorScale[row] * Vectors.dot(a, i * m, reflector, 0, row),
                            reflector,
                            0,
                            a,
                            i * m,
                            row);
                }
            }
            Arrays.fill(a, row * m, row * m + m, 0);
            a[row * m + row] = 1;
        }
    }

    private void diagonalise(double[] vectors, int m, double[] diagonal) {
        int end = m - 1;
        for (int sweeps = 0; end > 0; ) {
            int start = end;
            while (start > 0 && !negligible(diagonal, start - 1)) {
                start--;
            }
            if (start == end) {
                end--;
            } else if (sweeps++ > 60 * m) {
                throw new IllegalStateException("the QR iteration did not converge");
            } else {
                chaseBulge(vectors, m, diagonal, start, end);
            }
        }
    }

    private boolean negligible(double[] diagonal, int i) {
        return Math.abs(coupling[i]) <= 0.5 * EPSILON * (Math.abs(diagonal[i]) + Math.abs(diagonal[i + 1]) + 1e-3);
    }

    private void chaseBulge(double[] vectors, int m, double[] diagonal, int start, int end) {
        double half = 0.5 * (diagonal[end - 1] - diagonal[end]);
        double square = coupling[end - 1] * coupling[end - 1];
        double shift = diagonal[end] - square / (half + Math.copySign(Math.sqrt(half * half + square), half));
        double x = diagonal[start] - shift;
        double bulge = coupling[start];
        for (int i = start; i < end; i++) {
            double radius = Math.sqrt(x * x + bulge * bulge);
            double c = radius == 0 ? 1 : x / radius;
            double s = radius == 0 ? 0 : bulge / radius;
            if (i > start) {
                coupling[i - 1] = radius;
            }
            double turn = (diagonal[i + 1] - diagonal[i]) * s + 2 * c * coupling[i];
            diagonal[i] += s * turn;
            diagonal[i + 1] -= s * turn;
            coupling[i] = c * turn - coupling[i];
            x = coupling[i];
            if (i + 1 < end) {
                bulge = s * coupling[i + 1];
                coupling[i + 1] *= c;
            }
            for (int j = i * m; j < i * m + m; j++) {
                double upper = vectors[j];
                double lower = vectors[j + m];
                vectors[j] = c * upper + s * lower;
                vectors[j + m] = c * lower - s * upper;
            }
        }
    }

    private void sort(double[] vectors, int m, double[] values) {
        for (int i = 0; i < m; i++) {
            int least = i;
            for (int j = i + 1; j < m; j++) {
                least = values[j] < values[least] ? j : least;
            }
            if (least != i) {
                double value = values[i];
                values[i] = values[least];
                values[least] = value;
                System.arraycopy(vectors, i * m, image, 0, m);
                System.arraycopy(vectors, least * m, vectors, i * m, m);
                System.arraycopy(image, 0, vectors, least * m, m);
            }
        }
    }
}
