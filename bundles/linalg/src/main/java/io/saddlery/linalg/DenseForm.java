package io.saddlery.linalg;

import io.saddlery.api.solver.EigenProblem;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * An eigenproblem written out as a matrix on its own subspace, at one product for each free dimension.
 *
 * @param order the free dimension, m
 * @param dimension the length of a vector, n
 * @param basis m orthonormal vectors that span the subspace; empty when that is all of R^n
 * @param matrix the m by m matrix, column by column
 */
public record DenseForm(int order, int dimension, double[] basis, double[] matrix) {
    /** The largest order worth writing out: its eigenpairs take about a minute. */
    public static final int LARGEST = 3000;

    /** Measures the matrix. */
    public static DenseForm of(EigenProblem problem) {
        int n = problem.dimension();
        int m = problem.freeDimension();
        double[] basis = m == n ? identity(n) : subspaceBasis(problem);
        double[] products = new double[m * n];
        problem.apply(basis, products, m);
        if (!Double.isFinite(Vectors.largest(products, products.length))) {
            throw new NotFiniteException();
        }
        if (m == n) {
            return new DenseForm(m, n, new double[0], products);
        }
        double[] matrix = new double[m * m];
        for (int j = 0; j < m; j++) {
            for (int i = 0; i < m; i++) {
                matrix[j * m + i] = Vectors.dot(basis, i * n, products, j * n, n);
            }
        }
        return new DenseForm(m, n, basis, matrix);
    }

    /** The n by n identity. */
    public static double[] identity(int n) {
        double[] identity = new double[n * n];
        for (int i = 0; i < n; i++) {
            identity[i * n + i] = 1;
        }
        return identity;
    }

    /** A block that spans the directions which a problem leaves out: what its projection takes from random vectors. */
    public static double[] spanningExcluded(EigenProblem problem) {
        int count = problem.dimension() - problem.freeDimension();
        double[] vectors = Vectors.gaussian(count * problem.dimension(), new SplittableRandom(1));
        double[] free = vectors.clone();
        problem.restrict(free, count);
        return Vectors.plus(vectors, -1, free);
    }

    /** Pivoted Gram-Schmidt on the columns of the projector, whose diagonal holds their squared lengths. */
    private static double[] subspaceBasis(EigenProblem problem) {
        int n = problem.dimension();
        double[] projector = identity(n);
        problem.restrict(projector, n);
        double[] basis = new double[problem.freeDimension() * n];
        for (int at = 0; at < basis.length; at += n) {
            int pivot = 0;
            for (int i = 1; i < n; i++) {
                pivot = projector[i * n + i] > projector[pivot * n + pivot] ? i : pivot;
            }
            Vectors.add(1 / Math.sqrt(projector[pivot * n + pivot]), projector, pivot * n, basis, at, n);
            for (int i = 0; i < n; i++) {
                Vectors.add(-basis[at + i], basis, at, projector, i * n, n);
            }
        }
        return basis;
    }

    /** Turns {@code count} vectors of length m, in the basis, into vectors of length n. */
    public double[] expand(double[] coordinates, int count) {
        if (order == dimension) {
            return Arrays.copyOf(coordinates, count * dimension);
        }
        double[] vectors = new double[count * dimension];
        for (int j = 0; j < count; j++) {
            for (int i = 0; i < order; i++) {
                Vectors.add(coordinates[j * order + i], basis, i * dimension, vectors, j * dimension, dimension);
            }
        }
        return vectors;
    }

    /** The coordinates in the basis of one vector of length n. */
    public double[] reduce(double[] vector) {
        if (order == dimension) {
            return vector.clone();
        }
        double[] coordinates = new double[order];
        Arrays.setAll(coordinates, i -> Vectors.dot(basis, i * dimension, vector, 0, dimension));
        return coordinates;
    }

    /** All eigenpairs of the symmetrised matrix. */
    public Eigenpairs symmetricPairs() {
        double[] vectors = matrix.clone();
        double[] values = new double[order];
        SymmetricEigen.symmetrise(vectors, order);
        new SymmetricEigen(order).solve(vectors, order, values);
        return new Eigenpairs(values, new double[0], expand(vectors, order));
    }

    /** All eigenvalues of the matrix as it is, with a basis of nested invariant subspaces. */
    public Eigenpairs generalPairs() {
        Eigenpairs reduced = GeneralEigen.solve(matrix, order);
        return new Eigenpairs(reduced.values(), reduced.imaginary(), expand(reduced.vectors(), order));
    }
}
