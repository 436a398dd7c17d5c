package io.saddlery.linalg;

import io.saddlery.api.solver.EigenProblem;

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

    /** The largest eigenvalue in size. */
    public double spectralRadius() {
        return Math.max(Vectors.largest(values, values.length), Vectors.largest(imaginary, imaginary.length));
    }
}
