package io.saddlery.eigen.lobpcg;

import io.saddlery.api.solver.EigenIteration;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.GramSchmidt;
import java.util.Arrays;

/**
 * X, P and W are kept orthonormal, and what adds nothing to their span is dropped, so there is no Gram matrix to
 * become singular. Converged pairs are locked softly: they stay in the basis but get no residual and no P.
 */
final class LobpcgIteration implements EigenIteration {
    private static final double ROUND_OFF = 2e-15;

    private final Blocks blocks;
    private final GramSchmidt gramSchmidt;
    private final RayleighRitz ritz;
    private final int k;
    private final boolean[] active;
    private final double[] residuals;
    private final double[] residualProducts;
    // X and then P, with their products.
    private double[] basis;
    private double[] products;
    private double[] spare;
    private double largestResidual;

    LobpcgIteration(Blocks blocks, int k) {
        this.blocks = blocks;
        this.k = k;
        gramSchmidt = new GramSchmidt(blocks);
        ritz = new RayleighRitz(k);
        active = new boolean[k];
        residuals = blocks.allocate(k);
        residualProducts = blocks.allocate(k);
        basis = blocks.allocate(2 * k);
        products = blocks.allocate(2 * k);
        spare = blocks.allocate(2 * k);
    }

    @Override
    public boolean refine(EigenProblem problem, double[] vectors, double[] values, int sweeps, double tolerance) {
        if (k == 0) {
            return true;
        }
        // Round-off would otherwise build up over the many calls of a long search.
        blocks.copy(vectors, 0, residuals, 0, k);
        gramSchmidt.complete(problem, residuals, k);
        ritz.clear();
        Arrays.fill(active, false);
        absorb(problem, k, false);
        boolean measured = false;
        for (int sweep = 0; sweep < sweeps && !measured; sweep++) {
            int count = gatherResiduals(tolerance);
            problem.precondition(residuals, count);
            count = gramSchmidt.extendWithin(problem, basis, ritz.size(), residuals, count);
            measured = count == 0;
            if (!measured) {
                absorb(problem, count, sweep + 1 < sweeps);
            }
        }
        if (!measured && tolerance > 0) {
            gatherResiduals(tolerance);
        }
        blocks.copy(basis, 0, vectors, 0, k);
        System.arraycopy(ritz.values(), 0, values, 0, k);
        return tolerance > 0 && largestResidual <= tolerance;
    }

    /** Packs the residuals of the unconverged pairs into W, and returns their number. */
    private int gatherResiduals(double tolerance) {
        double floor = ROUND_OFF * ritz.spread();
        int count = 0;
        largestResidual = 0;
        for (int i = 0; i < k; i++) {
            blocks.copy(products, i, residuals, count, 1);
            blocks.add(-ritz.values()[i], basis, i, 1, residuals, count);
            double norm = blocks.norm(residuals, count);
            largestResidual = Math.max(largestResidual, norm);
            active[i] = norm > Math.max(tolerance, floor);
            count += active[i] ? 1 : 0;
        }
        return count;
    }

    /** Adds W to the basis, and rotates it into the new X and P. */
    private void absorb(EigenProblem problem, int count, boolean keepChange) {
        int old = ritz.size();
        problem.apply(residuals, residualProducts, count);
        blocks.gram(basis, old, residualProducts, count, ritz.oldPart());
        blocks.gram(residuals, count, residualProducts, count, ritz.newPart());
        if (!keepChange) {
            Arrays.fill(active, false);
        }
        ritz.solve(count, active);
        basis = rotate(basis, old, residuals, count);
        products = rotate(products, old, residualProducts, count);
    }

    private double[] rotate(double[] oldBlock, int old, double[] newBlock, int count) {
        double[] rotated = spare;
        blocks.combine(newBlock, count, ritz.newPart(), 0, rotated, ritz.size());
        if (old > 0) {
            blocks.combine(oldBlock, old, ritz.oldPart(), 1, rotated, ritz.size());
        }
        spare = oldBlock;
        return rotated;
    }
}
