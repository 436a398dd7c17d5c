package io.saddlery.linalg;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.solver.EigenProblem;
import java.util.random.RandomGenerator;

/** Estimates the largest eigenvalue in size of a symmetric operator, by Lanczos with three vectors. */
public final class OperatorNorm {
    private OperatorNorm() {}

    /** A lower bound from {@code steps} products, usually within a few per cent after ten. */
    public static double estimate(LinearOperator operator, Blocks blocks, double[] start, int steps) {
        double[] current = start.clone();
        double[] before = blocks.allocate(1);
        double[] next = blocks.allocate(1);
        double[] diagonal = new double[steps];
        double[] coupling = new double[steps + 1];
        blocks.scale(1 / blocks.norm(current, 0), current, 0);
        int m = 0;
        while (m < steps) {
            operator.apply(current, next, 1);
            diagonal[m] = blocks.dot(current, next);
            blocks.add(-diagonal[m], current, next);
            blocks.add(-coupling[m], before, next);
            coupling[++m] = blocks.norm(next, 0);
            if (!(coupling[m] > 1e-6 * Vectors.largest(diagonal, m))) {
                break;
            }
            blocks.copy(current, 0, before, 0, 1);
            blocks.add(1 / coupling[m], next, 0, 0, current, 0);
        }
        double[] matrix = new double[m * m];
        for (int i = 0; i < m; i++) {
            matrix[i * m + i] = diagonal[i];
            if (i > 0) {
                matrix[i * m + i - 1] = coupling[i];
                matrix[(i - 1) * m + i] = coupling[i];
            }
        }
        new SymmetricEigen(m).solve(matrix, m, diagonal);
        return Vectors.largest(diagonal, m);
    }

    /** The same from a random start within the problem's subspace. */
    public static double estimate(EigenProblem problem, Blocks blocks, RandomGenerator random, int steps) {
        if (problem.freeDimension() == 0) {
            return 0;
        }
        double[] start = blocks.allocate(1);
        blocks.randomise(start, 1, random);
        problem.restrict(start, 1);
        return estimate(problem, blocks, start, Math.min(steps, problem.freeDimension()));
    }
}
