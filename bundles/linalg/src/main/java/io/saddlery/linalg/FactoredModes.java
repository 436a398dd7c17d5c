package io.saddlery.linalg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The eigenvectors of a symmetric matrix, kept as the reflections and rotations that diagonalised it. Writing them out
 * is three quarters of a decomposition's work, and is wasted if only a few products with them are wanted.
 */
public final class FactoredModes {
    private final int m;
    private final double[] reflectors;
    private final double[] reflectorScale;
    /** For each rotation: the first of its two rows, its cosine and its sine. */
    private double[] rotations;

    private int length;
    private int[] order = new int[0];

    FactoredModes(double[] reflectors, double[] reflectorScale, int m) {
        this.m = m;
        this.reflectors = reflectors;
        this.reflectorScale = reflectorScale;
        rotations = new double[3 * (m * m + 1)];
    }

    void addRotation(int row, double cosine, double sine) {
        if (length == rotations.length) {
            rotations = Arrays.copyOf(rotations, 2 * length);
        }
        rotations[length++] = row;
        rotations[length++] = cosine;
        rotations[length++] = sine;
    }

    /** Sorts the eigenvalues, and the modes with them. */
    void sortBy(double[] values) {
        double[] unsorted = Arrays.copyOf(values, m);
        order = IntStream.range(0, m)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> unsorted[j]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int j = 0; j < m; j++) {
            values[j] = unsorted[order[j]];
        }
    }

    /** A vector's part along each mode. */
    public double[] parts(double[] vector) {
        double[] v = Arrays.copyOf(vector, m);
        for (int row = m - 1; row > 0; row--) {
            reflect(row, v);
        }
        for (int at = 0; at < length; at += 3) {
            rotate(at, 1, v);
        }
        return Arrays.stream(order).mapToDouble(j -> v[j]).toArray();
    }

    /** The vector with these parts. */
    public double[] vector(double[] parts) {
        double[] v = new double[m];
        for (int j = 0; j < m; j++) {
            v[order[j]] = parts[j];
        }
        for (int at = length - 3; at >= 0; at -= 3) {
            rotate(at, -1, v);
        }
        for (int row = 1; row < m; row++) {
            reflect(row, v);
        }
        return v;
    }

    private void reflect(int row, double[] v) {
        Vectors.add(-reflectorScale[row] * Vectors.dot(reflectors, row * m, v, 0, row), reflectors, row * m, v, 0, row);
    }

    private void rotate(int at, int sense, double[] v) {
        int i = (int) rotations[at];
        double cosine = rotations[at + 1];
        double sine = sense * rotations[at + 2];
        double upper = v[i];
        v[i] = cosine * upper + sine * v[i + 1];
        v[i + 1] = cosine * v[i + 1] - sine * upper;
    }
}
