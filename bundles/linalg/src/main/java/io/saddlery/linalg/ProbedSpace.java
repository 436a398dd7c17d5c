package io.saddlery.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Orthonormal directions along which a symmetric operator has been measured, for when every product counts. */
public final class ProbedSpace {
    private final List<double[]> directions = new ArrayList<>();
    private final List<double[]> products = new ArrayList<>();
    private double[] values = new double[0];
    private double[] weights = new double[0];

    public int size() {
        return directions.size();
    }

    public double[] direction(int j) {
        return directions.get(j);
    }

    public double[] product(int j) {
        return products.get(j);
    }

    /** The part of a vector that is orthogonal to the directions. */
    public double[] outside(double[] vector) {
        return Vectors.outside(directions, vector);
    }

    /** That part as a unit vector, unless it is round-off. */
    public Optional<double[]> newDirection(double[] vector) {
        double[] rest = outside(vector);
        return Vectors.norm(rest) > 1e-8 * Vectors.norm(vector) ? Vectors.unit(rest) : Optional.empty();
    }

    /** Takes in a {@link #newDirection} and its product. */
    public void add(double[] direction, double[] product) {
        directions.add(direction);
        products.add(product);
        solve();
    }

    /** Takes in better products along the same directions. */
    public void replaceProducts(List<double[]> better) {
        products.clear();
        products.addAll(better);
        solve();
    }

    private void solve() {
        int m = size();
        weights = matrix();
        values = new double[m];
        new SymmetricEigen(m).solve(weights, m, values);
    }

    /** The operator within the space, symmetrised. */
    public double[] matrix() {
        int m = size();
        double[] matrix = new double[m * m];
        for (int at = 0; at < matrix.length; at++) {
            matrix[at] = Vectors.dot(directions.get(at / m), products.get(at % m));
        }
        SymmetricEigen.symmetrise(matrix, m);
        return matrix;
    }

    /** Ritz value j, ascending. */
    public double value(int j) {
        return values[j];
    }

    /** Ritz vector j, as a weight for each direction. */
    public double[] weights(int j) {
        return Arrays.copyOfRange(weights, j * size(), (j + 1) * size());
    }

    public double[] vector(int j) {
        return Vectors.combination(directions, weights(j));
    }

    /** What the product of Ritz vector j has outside the space. */
    public double[] residual(int j) {
        return outside(Vectors.combination(products, weights(j)));
    }
}
