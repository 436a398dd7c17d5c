package io.saddlery.linalg.sparse;

import io.saddlery.api.LinearOperator;
import io.saddlery.linalg.SymmetricEigen;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A positive definite stand-in for the inverse of |H|: one V-cycle of algebraic multigrid by smoothed aggregation. It is
 * definite for every symmetric matrix, because its smoother and its coarsest solve are. For one thread at a time.
 */
public final class Multigrid implements LinearOperator {
    private static final int COARSEST = 40;
    /** Curvatures below this share of the largest count as this large. */
    private static final double SOFTEST = 1e-8;

    private final SparseMatrix matrix;
    private final double[] inverseDiagonal;
    private final @Nullable Coarser coarser;
    private final double[] rightSide;
    private final double[] solution;
    private final double[] scratch;

    private record Coarser(SparseMatrix down, LinearOperator solver, SparseMatrix up, double[] in, double[] out) {}

    /** The preconditioner for a symmetric matrix. */
    public static Multigrid of(SparseMatrix hessian) {
        return new Multigrid(withPositiveRowSums(hessian));
    }

    /** A row's sum is the curvature of a field's local term there. Turning it over makes a usual Hessian definite. */
    private static SparseMatrix withPositiveRowSums(SparseMatrix hessian) {
        double[] ones = new double[hessian.rows()];
        double[] sums = new double[ones.length];
        Arrays.fill(ones, 1);
        hessian.multiply(ones, sums, 0);
        double meanDeficit =
                Arrays.stream(sums).map(sum -> Math.max(0, -sum)).average().orElse(0);
        double[] values = hessian.values().clone();
        for (int row = 0; row < sums.length; row++) {
            values[hessian.pattern().find(row, row)] += meanDeficit + 2 * Math.max(0, -sums[row]);
        }
        return new SparseMatrix(hessian.pattern(), values);
    }

    private Multigrid(SparseMatrix matrix) {
        this.matrix = matrix;
        int n = matrix.rows();
        rightSide = new double[n];
        solution = new double[n];
        scratch = new double[n];
        inverseDiagonal = inverseDiagonal(matrix);
        Aggregates groups = new Aggregates(matrix);
        int m = groups.count();
        if (m == 0) {
            coarser = null;
        } else {
            SparseMatrix up = groups.interpolation();
            SparseMatrix down = up.transposed(m);
            SparseMatrix coarse = down.times(matrix.times(up, m), m);
            LinearOperator solver = m <= COARSEST ? absoluteInverse(coarse, matrix) : new Multigrid(coarse);
            coarser = new Coarser(down, solver, up, new double[m], new double[m]);
        }
    }

    /** No sweep can grow, as each row's diagonal is made at least as large as its entries on either side. */
    private static double[] inverseDiagonal(SparseMatrix matrix) {
        Pattern pattern = matrix.pattern();
        double least = SOFTEST * Vectors.largest(matrix.values(), matrix.values().length);
        double[] inverse = new double[matrix.rows()];
        double[] sides = new double[3];
        for (int row = 0; row < inverse.length; row++) {
            Arrays.fill(sides, 0);
            for (int entry = pattern.start()[row]; entry < pattern.start()[row + 1]; entry++) {
                sides[1 + Integer.signum(pattern.columns()[entry] - row)] += Math.abs(matrix.values()[entry]);
            }
            inverse[row] = least > 0 ? 1 / Math.max(least, Vectors.largest(sides, 3)) : 1;
        }
        return inverse;
    }

    private static LinearOperator absoluteInverse(SparseMatrix coarse, SparseMatrix finer) {
        int m = coarse.rows();
        double[] modes = new double[m * m];
        for (int row = 0; row < m; row++) {
            for (int entry = coarse.pattern().start()[row];
                    entry < coarse.pattern().start()[row + 1];
                    entry++) {
                modes[row * m + coarse.pattern().columns()[entry]] = coarse.values()[entry];
            }
        }
        double[] values = new double[m];
        SymmetricEigen.symmetrise(modes, m);
        new SymmetricEigen(m).solve(modes, m, values);
        // A mode with no curvature, as a constant between free ends, would swamp all the others.
        double least = Vectors.largest(finer.values(), finer.values().length) / finer.rows() / m;
        return (in, out, count) -> {
            Arrays.fill(out, 0);
            for (int j = 0; j < m; j++) {
                double amount = Vectors.dot(modes, j * m, in, 0, m) / Math.max(least, Math.abs(values[j]));
                Vectors.add(amount, modes, j * m, out, 0, m);
            }
        };
    }

    @Override
    public void apply(double[] block, double[] result, int count) {
        int n = solution.length;
        for (int at = 0; at < count * n; at += n) {
            System.arraycopy(block, at, rightSide, 0, n);
            Arrays.fill(solution, 0);
            sweep(0, 1);
            if (coarser != null) {
                matrix.multiply(solution, scratch, 0);
                Vectors.move(rightSide, -1, scratch, scratch);
                coarser.down.multiply(scratch, coarser.in, 0);
                coarser.solver.apply(coarser.in, coarser.out, 1);
                coarser.up.multiply(coarser.out, scratch, 0);
                Vectors.move(solution, 1, scratch, solution);
            }
            sweep(n - 1, -1);
            System.arraycopy(solution, 0, result, at, n);
        }
    }

    /** One sweep of Gauss-Seidel. */
    private void sweep(int first, int stride) {
        int[] start = matrix.pattern().start();
        int[] columns = matrix.pattern().columns();
        double[] values = matrix.values();
        for (int row = first; row >= 0 && row < solution.length; row += stride) {
            double residual = rightSide[row];
            for (int entry = start[row]; entry < start[row + 1]; entry++) {
                residual -= values[entry] * solution[columns[entry]];
            }
            solution[row] += residual * inverseDiagonal[row];
        }
    }
}
