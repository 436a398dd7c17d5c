package io.saddlery.eigen.sirqit;

import io.saddlery.api.solver.EigenIteration;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.GramSchmidt;
import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.OperatorNorm;
import io.saddlery.linalg.Passes;
import java.util.OptionalDouble;
import java.util.SplittableRandom;

final class SirqitIteration implements EigenIteration {
    private final Blocks blocks;
    private final GramSchmidt gramSchmidt;
    private final int k;
    private final OptionalDouble givenStep;
    private final double[] products;
    private final double[] weights;

    private final Passes.Pass measurePass = this::measurePiece;
    private final Passes.Pass updatePass = this::updatePiece;
    private double[] vectors = new double[0];
    private boolean symmetric;
    private double gamma;

    SirqitIteration(Blocks blocks, int k, OptionalDouble step) {
        this.blocks = blocks;
        this.k = k;
        givenStep = step;
        gramSchmidt = new GramSchmidt(blocks);
        products = blocks.allocate(k);
        weights = new double[k * k];
    }

    @Override
    public boolean refine(EigenProblem problem, double[] directions, double[] values, int sweeps, double tolerance) {
        if (k == 0) {
            return true;
        }
        vectors = directions;
        symmetric = problem.symmetric();
        gamma = givenStep.isPresent() ? givenStep.getAsDouble() : stableStep(problem);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            problem.apply(vectors, products, k);
            measure(values);
            if (tolerance > 0 && largestResidual(values) <= tolerance) {
                return true;
            }
            gramSchmidt.updateAndComplete(updatePass, problem, vectors, k);
        }
        return false;
    }

    private double stableStep(EigenProblem problem) {
        double norm = OperatorNorm.estimate(problem, blocks, new SplittableRandom(1), 12);
        return norm > 0 ? 0.45 / norm : 1;
    }

    /** Row i of the weights is for directions i down to 0. */
    private void measure(double[] values) {
        Passes passes = blocks.passes();
        passes.run(measurePass, k * k);
        for (int i = 0; i < k; i++) {
            values[i] = passes.sum(i * k + i);
            if (!Double.isFinite(values[i])) {
                throw new NotFiniteException();
            }
            weights[i * k] = 1 + gamma * values[i];
            for (int j = 0; j < i; j++) {
                weights[i * k + i - j] =
                        gamma * (passes.sum(i * k + j) + passes.sum(symmetric ? i * k + j : j * k + i));
            }
        }
    }

    private void measurePiece(int from, int length, double[] lanes) {
        int n = blocks.length();
        for (int i = 0; i < k; i++) {
            blocks.kernels()
                    .dots(vectors, from, n, symmetric ? i + 1 : k, products, i * n + from, length, lanes, i * k);
        }
    }

    /** Last direction first, since each needs the old values of those before it. */
    @SuppressWarnings("UnusedVariable") // The signature is Pass's.
    private void updatePiece(int from, int length, double[] lanes) {
        int n = blocks.length();
        for (int i = k - 1; i >= 0; i--) {
            int at = i * n + from;
            blocks.kernels().combine(vectors, at, -n, i + 1, weights, i * k, -gamma, products, at, vectors, at, length);
        }
    }

    private double largestResidual(double[] values) {
        int n = blocks.length();
        double largest = 0;
        for (int i = 0; i < k; i++) {
            double sum = 0;
            for (int at = i * n; at < i * n + n; at++) {
                double residual = products[at] - values[i] * vectors[at];
                sum += residual * residual;
            }
            largest = Math.max(largest, sum);
        }
        return Math.sqrt(largest);
    }
}
