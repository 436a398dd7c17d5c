package io.saddlery.linalg;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * All eigenpairs of a small symmetric matrix, by Householder reduction and implicit QR with Wilkinson's shift. It sits
 * in inner loops, so it works in place. Hipparchus's decomposition takes 1.4 times as long or more at orders 6 to 114
 * (the benchmark "eigenpairs"). With it, LOBPCG in 400 unknowns took 21% longer, and a step of the dense model in 100
 * allocated 886 kB in place of none.
 */
public final class SymmetricEigen {
    private static final double EPSILON = Math.ulp(1.0);

    private final double[] coupling;
    private final double[] reflectorScale;
    private final double[] reflector;
    private final double[] image;
    private final double[] oddTerms;
    /** The matrix while it is reduced. The JIT vectorises a loop over a whole row, but not one over a run of one array. */
    private final double[][] rows;

    /** Prepares for matrices of up to this order. */
    public SymmetricEigen(int largest) {
        coupling = new double[largest];
        reflectorScale = new double[largest];
        reflector = new double[largest];
        image = new double[largest];
        oddTerms = new double[largest];
        rows = new double[largest][];
        Arrays.setAll(rows, i -> new double[largest]);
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
        double unit = normalise(a, m);
        tridiagonalise(a, m, values);
        accumulateReflectors(a, m);
        diagonalise(a, m, values, null);
        sort(a, m, values);
        for (int i = 0; i < m; i++) {
            values[i] *= unit;
        }
    }

    /** The same without writing the eigenvectors out. They are valid until the matrix is changed, or another is solved. */
    public FactoredModes factor(double[] a, int m, double[] values) {
        double unit = normalise(a, m);
        tridiagonalise(a, m, values);
        FactoredModes modes = new FactoredModes(a, reflectorScale, m);
        diagonalise(a, m, values, modes);
        modes.sortBy(values);
        for (int i = 0; i < m; i++) {
            values[i] *= unit;
        }
        return modes;
    }

    private static double normalise(double[] a, int m) {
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
        return unit;
    }

    /** Works from the last row up, and leaves each reflector in the row that it cleared. */
    private void tridiagonalise(double[] a, int m, double[] diagonal) {
        for (int row = 0; row < m; row++) {
            System.arraycopy(a, row * m, rows[row], 0, m);
        }
        for (int row = m - 1; row >= 0; row--) {
            System.arraycopy(rows[row], 0, a, row * m, m);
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
            multiplyReflector(row, scale);
            Vectors.add(-0.5 * scale * Vectors.dot(image, 0, reflector, 0, row), reflector, 0, image, 0, row);
            for (int i = 0; i < row; i++) {
                Matrices.subtractPair(reflector[i], image, image[i], reflector, rows[i], row);
            }
        }
    }

    /** The image becomes a multiple of the leading block times the reflector, summed as {@link Vectors#dot} sums. */
    private void multiplyReflector(int count, double factor) {
        Arrays.fill(image, 0, count, 0);
        Arrays.fill(oddTerms, 0, count, 0);
        for (int j = 0; j + 1 < count; j += 2) {
            addToBoth(reflector[j], rows[j], reflector[j + 1], rows[j + 1], count);
        }
        for (int i = 0; i < count; i++) {
            double last = count % 2 == 1 ? rows[count - 1][i] * reflector[count - 1] : 0;
            image[i] = factor * (image[i] + oddTerms[i] + last);
        }
    }

    private void addToBoth(double evenWeight, double[] even, double oddWeight, double[] odd, int count) {
        for (int i = 0; i < count; i++) {
            image[i] += evenWeight * even[i];
            oddTerms[i] += oddWeight * odd[i];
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

    /** Each rotation is applied to the vectors, or else handed to {@code factored}. */
    private void diagonalise(double[] vectors, int m, double[] diagonal, @Nullable FactoredModes factored) {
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
                chaseBulge(vectors, m, diagonal, start, end, factored);
            }
        }
    }

    private boolean negligible(double[] diagonal, int i) {
        return Math.abs(coupling[i]) <= 0.5 * EPSILON * (Math.abs(diagonal[i]) + Math.abs(diagonal[i + 1]) + 1e-3);
    }

    private void chaseBulge(
            double[] vectors, int m, double[] diagonal, int start, int end, @Nullable FactoredModes factored) {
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
            if (factored != null) {
                factored.addRotation(i, c, s);
                continue;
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
