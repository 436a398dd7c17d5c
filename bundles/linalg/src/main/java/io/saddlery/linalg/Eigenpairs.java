package io.saddlery.linalg;

import io.saddlery.api.solver.EigenProblem;
import java.util.Arrays;

/**
 * Eigenvalues with their vectors.
 *
 * @param values the eigenvalues or their real parts, ascending
 * @param imaginary the imaginary parts; empty for a symmetric operator
 * @param vectors an orthonormal block with one vector for each value
 */
public record Eigenpairs(double[] values, double[] imaginary, double[] vectors) {
    /** All pairs of a problem, from its dense form. */
    public static Eigenpairs dense(EigenProblem problem) {
        DenseForm form = DenseForm.of(problem);
        return problem.symmetric() ? form.symmetricPairs() : form.generalPairs();
    }

    /** The pairs of A v = lambda B v, for m by m matrices with B positive definite. The vectors are orthonormal in B. */
    public static Eigenpairs relative(double[] a, double[] b, int m) {
        Cholesky root = new Cholesky(Matrices.rows(b, m));
        double[] vectors = root.reduced(Matrices.rows(a, m));
        double[] values = new double[m];
        new SymmetricEigen(m).solve(vectors, m, values);
        return new Eigenpairs(
                values,
                new double[0],
                Matrices.block(Matrices.transposed(root.backward(Matrices.transposed(Matrices.rows(vectors, m))))));
    }

    /** A copy of vector j. */
    public double[] vector(int j) {
        int length = vectors.length / values.length;
        return Arrays.copyOfRange(vectors, j * length, (j + 1) * length);
    }

    /** The largest eigenvalue in size. */
    public double spectralRadius() {
        return Math.max(Vectors.largest(values, values.length), Vectors.largest(imaginary, imaginary.length));
    }
}
