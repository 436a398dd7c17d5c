package io.saddlery.linalg;

import io.saddlery.api.solver.EigenProblem;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Modified Gram-Schmidt for blocks.
 *
 * <p>For a well-conditioned block the elimination is done on its Gram matrix, which gives the same vectors in two passes
 * over memory. Otherwise it is done on the vectors, twice, and dependent ones are dropped.
 */
public final class GramSchmidt {
    private static final double[] NONE = new double[0];
    // Shares of a vector's squared length that must survive the elimination.
    private static final double ACCURATE = 0.05;
    private static final double REPAIRABLE = 1e-8;
    private static final double INDEPENDENT = 1e-22;

    private final Blocks blocks;
    private final Passes.Pass measurePass = this::measurePiece;
    private final Passes.Pass eliminatePass = this::eliminatePiece;
    private double[] factor = NONE;
    private double[] basis = NONE;
    private double[] block = NONE;
    private int basisCount;
    private int count;
    private boolean cancelled;
    private Passes.@Nullable Pass pending;

    /** Prepares work on the given blocks. */
    public GramSchmidt(Blocks blocks) {
        this.blocks = blocks;
    }

    /** Orthonormalises {@code vectors} vectors in order; returns how many were independent, now at the front. */
    public int orthonormalise(double[] newBlock, int vectors) {
        return extend(NONE, 0, newBlock, vectors);
    }

    /** The same, and orthogonal to an orthonormal basis in another array. */
    public int extend(double[] oldBasis, int oldCount, double[] newBlock, int vectors) {
        basis = oldBasis;
        basisCount = oldCount;
        block = newBlock;
        count = vectors;
        cancelled = false;
        int rows = basisCount + count;
        if (factor.length < rows * count) {
            factor = new double[2 * rows * count];
        }
        for (int round = 0; round < 2 && count > 0; round++) {
            blocks.passes().run(measurePass, rows * count);
            pending = null;
            double survived = factorise();
            if (!(survived > REPAIRABLE)) {
                break;
            }
            blocks.passes().run(eliminatePass, 0);
            if (survived > ACCURATE) {
                return count;
            }
            cancelled = true;
        }
        cancelled = true;
        return eliminateOnVectors();
    }

    /** As {@link #extend}, for vectors that must lie in the problem's subspace, as the basis does. */
    public int extendWithin(EigenProblem problem, double[] oldBasis, int oldCount, double[] newBlock, int vectors) {
        int room = problem.freeDimension() - oldCount;
        problem.restrict(newBlock, vectors);
        int kept = Math.min(room, extend(oldBasis, oldCount, newBlock, vectors));
        if (cancelled && problem.freeDimension() < problem.dimension()) {
            // Cancellation magnifies the round-off that lies outside the subspace.
            problem.restrict(newBlock, kept);
            kept = extend(oldBasis, oldCount, newBlock, kept);
        }
        return kept;
    }

    /** As {@link #complete}, on the vectors that {@code update} writes. The two share a pass over memory where they can. */
    public void updateAndComplete(Passes.Pass update, EigenProblem problem, double[] newBlock, int vectors) {
        if (problem.freeDimension() == problem.dimension()) {
            pending = update;
        } else {
            blocks.passes().run(update, 0);
        }
        complete(problem, newBlock, vectors);
    }

    /** Makes {@code vectors} orthonormal vectors in the problem's subspace, with random ones for any that are lost. */
    public void complete(EigenProblem problem, double[] newBlock, int vectors) {
        int kept = extendWithin(problem, NONE, 0, newBlock, vectors);
        for (int attempt = 0; kept < vectors; attempt++) {
            if (attempt == 8) {
                throw new IllegalStateException("there is no room for " + vectors + " independent directions");
            }
            RandomGenerator random = new SplittableRandom(attempt);
            for (int i = kept * blocks.length(); i < vectors * blocks.length(); i++) {
                newBlock[i] = random.nextDouble() - 0.5;
            }
            kept = extendWithin(problem, NONE, 0, newBlock, vectors);
        }
    }

    private void measurePiece(int from, int length, double[] lanes) {
        if (pending != null) {
            pending.run(from, length, lanes);
        }
        int n = blocks.length();
        for (int j = 0; j < count; j++) {
            int column = j * (basisCount + count);
            if (basisCount > 0) {
                blocks.kernels().dots(basis, from, n, basisCount, block, j * n + from, length, lanes, column);
            }
            blocks.kernels().dots(block, from, n, j + 1, block, j * n + from, length, lanes, column + basisCount);
        }
    }

    /** Cholesky's factor, then turned into the weights of the elimination. Returns the least share that survived. */
    private double factorise() {
        int rows = basisCount + count;
        double survived = 1;
        for (int j = 0; j < count; j++) {
            int column = j * rows;
            for (int i = 0; i <= basisCount + j; i++) {
                double entry = blocks.passes().sum(column + i);
                if (i < basisCount) {
                    factor[column + i] = entry;
                    continue;
                }
                int other = (i - basisCount) * rows;
                double left = entry;
                for (int m = 0; m < i; m++) {
                    left -= factor[other + m] * factor[column + m];
                }
                if (other == column) {
                    survived = Math.min(survived, left / entry);
                    factor[column + i] = Math.sqrt(left);
                } else {
                    factor[column + i] = left / factor[other + i];
                }
            }
        }
        for (int j = 0; j < count; j++) {
            int pivot = j * rows + basisCount + j;
            factor[pivot] = 1 / factor[pivot];
            for (int i = j * rows; i < pivot; i++) {
                factor[i] *= -factor[pivot];
            }
        }
        return survived;
    }

    @SuppressWarnings("UnusedVariable") // The signature is Pass's.
    private void eliminatePiece(int from, int length, double[] lanes) {
        int n = blocks.length();
        for (int j = 0; j < count; j++) {
            int own = j * (basisCount + count) + basisCount;
            blocks.kernels().combine(block, from, n, j, factor, own, factor[own + j], block, j * n + from, length);
            if (basisCount > 0) {
                blocks.kernels()
                        .combine(basis, from, n, basisCount, factor, own - basisCount, 1, block, j * n + from, length);
            }
        }
    }

    private int eliminateOnVectors() {
        int kept = 0;
        for (int j = 0; j < count; j++) {
            double before = blocks.dot(block, j, block, j);
            for (int round = 0; round < 2; round++) {
                for (int i = 0; i < basisCount; i++) {
                    blocks.add(-blocks.dot(basis, i, block, j), basis, i, 1, block, j);
                }
                for (int i = 0; i < kept; i++) {
                    blocks.add(-blocks.dot(block, i, block, j), block, i, 1, block, j);
                }
            }
            double after = blocks.dot(block, j, block, j);
            if (after > INDEPENDENT * before) {
                blocks.scale(1 / Math.sqrt(after), block, j);
                blocks.copy(block, j, block, kept++, 1);
            }
        }
        return kept;
    }
}
