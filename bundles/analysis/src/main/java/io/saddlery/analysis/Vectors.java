package io.saddlery.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The little vector arithmetic that the analysis does itself; the heavy work is the eigen-solvers'. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, int fromA, double[] b, int fromB, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[fromA + i] * b[fromB + i];
        }
        return sum;
    }

    static double norm(double[] a) {
        return Math.sqrt(dot(a, 0, a, 0, a.length));
    }

    /** A new vector a + factor b. */
    static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        Arrays.setAll(sum, i -> a[i] + factor * b[i]);
        return sum;
    }

    /** The unit vector along {@code a}, if it has a direction. */
    static Optional<double[]> unit(double[] a) {
        double length = norm(a);
        return length > 0 && Double.isFinite(length)
                ? Optional.of(Arrays.stream(a).map(entry -> entry / length).toArray())
                : Optional.empty();
    }

    static double[] gaussian(int length, RandomGenerator random) {
        double[] vector = new double[length];
        Arrays.setAll(vector, i -> random.nextGaussian());
        return vector;
    }

    /** Removes from vector j of a block its parts along the first {@code count} vectors of an orthonormal basis. */
    static void orthogonalise(double[] block, int j, double[] basis, int count, int length) {
        for (int i = 0; i < count; i++) {
            double overlap = dot(basis, i * length, block, j * length, length);
            for (int n = 0; n < length; n++) {
                block[j * length + n] -= overlap * basis[i * length + n];
            }
        }
    }

    /** Modified Gram-Schmidt, twice over, on independent vectors. */
    static void orthonormalise(double[] block, int count, int length) {
        for (int j = 0; j < count; j++) {
            orthogonalise(block, j, block, j, length);
            orthogonalise(block, j, block, j, length);
            double norm = Math.sqrt(dot(block, j * length, block, j * length, length));
            for (int n = j * length; n < (j + 1) * length; n++) {
                block[n] /= norm;
            }
        }
    }
}
