package io.saddlery.linalg.sparse;

import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.SymmetricEigen;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A symmetric matrix of low rank, by its eigenpairs.
 *
 * @param vectors orthonormal
 * @param values none of them zero
 */
public record LowRank(List<double[]> vectors, double[] values) {
    private static final double ROUND_OFF = 1e-14;

    /** The sum of (a b' + b a') / 2 over a list a, b, a, b, ... */
    static LowRank of(List<double[]> pairs) {
        List<double[]> basis = new ArrayList<>();
        for (double[] vector : pairs) {
            double length = Vectors.norm(vector);
            if (!Double.isFinite(length)) {
                throw new NotFiniteException();
            }
            double[] fresh = Vectors.outside(basis, vector);
            if (Vectors.norm(fresh) > ROUND_OFF * length) {
                basis.add(Vectors.scaled(1 / Vectors.norm(fresh), fresh));
            }
        }
        int m = basis.size();
        double[] small = new double[m * m];
        for (int at = 0; at < pairs.size(); at += 2) {
            double[] b = coordinates(basis, pairs.get(at + 1));
            double[] a = coordinates(basis, pairs.get(at));
            for (int j = 0; j < m; j++) {
                Vectors.add(a[j], b, 0, small, j * m, m);
            }
        }
        double[] all = new double[m];
        SymmetricEigen.symmetrise(small, m);
        new SymmetricEigen(m).solve(small, m, all);
        List<double[]> vectors = new ArrayList<>();
        double[] values = new double[m];
        for (int j = 0; j < m; j++) {
            if (Math.abs(all[j]) > ROUND_OFF * Vectors.largest(all, m)) {
                values[vectors.size()] = all[j];
                vectors.add(Vectors.combination(basis, Arrays.copyOfRange(small, j * m, (j + 1) * m)));
            }
        }
        return new LowRank(vectors, Arrays.copyOf(values, vectors.size()));
    }

    private static double[] coordinates(List<double[]> basis, double[] vector) {
        return basis.stream().mapToDouble(axis -> Vectors.dot(axis, vector)).toArray();
    }

    /** Adds the product with the vector that begins at {@code at} to the same place of y. */
    public void addProduct(double[] x, double[] y, int at) {
        for (int j = 0; j < values.length; j++) {
            double[] vector = vectors.get(j);
            Vectors.add(values[j] * Vectors.dot(vector, 0, x, at, vector.length), vector, 0, y, at, vector.length);
        }
    }
}
