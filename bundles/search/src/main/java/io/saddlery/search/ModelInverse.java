package io.saddlery.search;

import io.saddlery.api.LinearOperator;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.OperatorNorm;
import java.util.SplittableRandom;

/**
 * A preconditioner from a model Hessian: a fixed number of Chebyshev steps on the model, shifted to be definite. Unlike
 * conjugate gradients, that is a linear, symmetric operator. It works on one vector a call.
 */
final class ModelInverse implements LinearOperator {
    private static final int DEGREE = 8;
    private static final double SHIFT = 0.02;

    private final LinearOperator model;
    private final Blocks blocks;
    private final int[] fixed;
    private final double[] residual;
    private final double[] change;
    private final double[] product;
    private final double top;

    ModelInverse(LinearOperator model, Blocks blocks, int[] fixed) {
        this.model = model;
        this.blocks = blocks;
        this.fixed = fixed;
        residual = blocks.allocate(1);
        change = blocks.allocate(1);
        product = blocks.allocate(1);
        blocks.randomise(change, 1, new SplittableRandom(1));
        // The polynomial turns negative beyond the interval, so the interval must cover the spectrum with room to
        // spare.
        double norm = OperatorNorm.estimate(model, blocks, change, 12);
        top = norm > 0 ? 1.3 * norm : 1;
    }

    @Override
    public void apply(double[] vector, double[] result, int count) {
        double centre = top * (0.5 + SHIFT);
        double halfWidth = top / 2;
        double rho = halfWidth / centre;
        blocks.copy(vector, 0, residual, 0, 1);
        blocks.add(1 / centre, residual, 0, 0, change, 0);
        blocks.copy(change, 0, result, 0, 1);
        for (int step = 0; step < DEGREE; step++) {
            model.apply(change, product, 1);
            for (int i : fixed) {
                product[i] = 0;
            }
            blocks.add(-1, product, residual);
            blocks.add(-SHIFT * top, change, residual);
            double next = 1 / (2 * centre / halfWidth - rho);
            blocks.add(2 * next / halfWidth, residual, 0, next * rho, change, 0);
            blocks.add(1, change, result);
            rho = next;
        }
    }
}
