package io.saddlery.energies;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** An energy of a few unknowns, whose gradient and dense Hessian come from one formula. For one search at a time. */
final class SmallEnergy implements Energy, ExactHessian, Defaults {
    /** The formula; thread-safe. */
    @FunctionalInterface
    interface Formula {
        /** Returns the value, and adds the derivatives to arrays that start as zeros. */
        double evaluate(double[] x, double[] gradient, double[] hessian);
    }

    private final Formula formula;
    private final Example example;
    private final double[] matrix;
    private final double[] unusedGradient;
    private final LinearOperator products = this::multiply;

    SmallEnergy(Formula formula, Example example) {
        this.formula = formula;
        this.example = example;
        int d = example.start().length;
        matrix = new double[d * d];
        unusedGradient = new double[d];
    }

    /**
     * The search that an energy does by default.
     *
     * @param saddle where it ends, or an empty array if that is not known exactly
     */
    record Example(double[] start, int index, OptionalDouble step, double[] saddle) {}

    /** Adds c a a' to a dense Hessian. */
    static void addOuter(double c, double[] a, double[] hessian) {
        for (int i = 0; i < a.length; i++) {
            Vectors.add(c * a[i], a, 0, hessian, i * a.length, a.length);
        }
    }

    @Override
    public int dimension() {
        return unusedGradient.length;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        Arrays.fill(matrix, 0);
        return formula.evaluate(x, gradient, matrix);
    }

    @Override
    public LinearOperator hessian(double[] x) {
        evaluate(x, unusedGradient);
        return products;
    }

    @Override
    public LinearOperator hessianAtLastEvaluation(double[] x) {
        return products;
    }

    private void multiply(double[] block, double[] result, int count) {
        int d = dimension();
        for (int j = 0; j < count; j++) {
            for (int i = 0; i < d; i++) {
                result[j * d + i] = Vectors.dot(matrix, i * d, block, j * d, d);
            }
        }
    }

    @Override
    public Energy forSearch(int threads) {
        return new SmallEnergy(formula, example);
    }

    @Override
    public Optional<double[]> start() {
        return Optional.of(example.start().clone());
    }

    @Override
    public OptionalInt index() {
        return OptionalInt.of(example.index());
    }

    @Override
    public OptionalDouble step() {
        return example.step();
    }

    @Override
    public Optional<double[]> knownSaddle() {
        return example.saddle().length == 0
                ? Optional.empty()
                : Optional.of(example.saddle().clone());
    }
}
