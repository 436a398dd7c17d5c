package io.saddlery.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Plain loops for short vectors, where setting up a pass would cost more than the work. */
public final class Vectors {
    private Vectors() {}

    /** The product of two runs. */
    public static double dot(double[] a, int aAt, double[] b, int bAt, int length) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < length; i += 2) {
            even += a[aAt + i] * b[bAt + i];
            odd += a[aAt + i + 1] * b[bAt + i + 1];
        }
        return even + odd + (i < length ? a[aAt + i] * b[bAt + i] : 0);
    }

    /** The product of two whole vectors. */
    public static double dot(double[] a, double[] b) {
        return dot(a, 0, b, 0, a.length);
    }

    /** The 2-norm. */
    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** The 2-norm of a - b. */
    public static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return Math.sqrt(sum);
    }

    /** The largest entry in size among the first {@code length}. */
    public static double largest(double[] a, int length) {
        double largest = 0;
        for (int i = 0; i < length; i++) {
            largest = Math.max(largest, Math.abs(a[i]));
        }
        return largest;
    }

    /** Adds a weighted run of x to a run of y. */
    public static void add(double weight, double[] x, int xAt, double[] y, int yAt, int length) {
        for (int i = 0; i < length; i++) {
            y[yAt + i] += weight * x[xAt + i];
        }
    }

    /** out = x + weight * direction. */
    public static void move(double[] x, double weight, double[] direction, double[] out) {
        for (int i = 0; i < x.length; i++) {
            out[i] = x[i] + weight * direction[i];
        }
    }

    /** A new vector, x + weight * direction. */
    public static double[] plus(double[] x, double weight, double[] direction) {
        double[] sum = new double[x.length];
        move(x, weight, direction, sum);
        return sum;
    }

    /** A new unit vector along {@code a}, if that has a direction. */
    public static Optional<double[]> unit(double[] a) {
        double length = norm(a);
        return length > 0 && Double.isFinite(length)
                ? Optional.of(Arrays.stream(a).map(entry -> entry / length).toArray())
                : Optional.empty();
    }

    /** A new vector of standard normal numbers. */
    public static double[] gaussian(int length, RandomGenerator random) {
        double[] vector = new double[length];
        Arrays.setAll(vector, i -> random.nextGaussian());
        return vector;
    }

    /** A new vector, factor * a. */
    public static double[] scaled(double factor, double[] a) {
        double[] result = new double[a.length];
        move(result, factor, a, result);
        return result;
    }

    /** A new vector, the sum of each of the vectors times its weight. */
    public static double[] combination(List<double[]> vectors, double[] weights) {
        double[] sum = new double[vectors.get(0).length];
        for (int j = 0; j < weights.length; j++) {
            move(sum, weights[j], vectors.get(j), sum);
        }
        return sum;
    }

    /** The part of a vector that is orthogonal to some orthonormal ones. A second pass takes out the round-off of the first. */
    public static double[] outside(List<double[]> orthonormal, double[] vector) {
        double[] rest = vector.clone();
        for (int pass = 0; pass < 2; pass++) {
            orthonormal.forEach(known -> move(rest, -dot(known, rest), known, rest));
        }
        return rest;
    }
}
