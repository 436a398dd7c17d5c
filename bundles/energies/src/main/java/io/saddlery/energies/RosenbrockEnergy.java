package io.saddlery.energies;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.Passes;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The modified Rosenbrock function for one search. Its Hessian is tridiagonal. */
final class RosenbrockEnergy implements Energy, ExactHessian, Defaults {
    private static final double[] NONE = new double[0];

    record Shape(int d, int subtracted, double depth, double restDepth) {
        double depthAt(int i) {
            return i < subtracted ? -depth : restDepth;
        }
    }

    private final Kernels kernels;
    private final Shape shape;
    private final Passes passes;
    private final Passes.Pass gradientPass = this::gradientPiece;
    private final Passes.Pass bandsPass = this::bandsPiece;
    private final Passes.Pass productPass = this::productPiece;
    private final LinearOperator products = this::multiply;
    private double[] diagonal = NONE;
    private double[] upper = NONE;
    // The operands of the pass under way.
    private double[] in = NONE;
    private double[] out = NONE;
    private int count;

    RosenbrockEnergy(Kernels kernels, Shape shape, int threads) {
        this.kernels = kernels;
        this.shape = shape;
        passes = new Passes(shape.d(), threads);
    }

    @Override
    public int dimension() {
        return shape.d();
    }

    @Override
    public Energy forSearch(int threads) {
        return new RosenbrockEnergy(kernels, shape, threads);
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        in = x;
        out = gradient;
        passes.run(gradientPass, 1);
        return passes.sum(0);
    }

    private void gradientPiece(int from, int length, double[] lanes) {
        double[] x = in;
        double[] gradient = out;
        int last = x.length - 1;
        double value = 0;
        double behind = from == 0 ? 0 : x[from] - x[from - 1] * x[from - 1];
        for (int i = from; i < from + length; i++) {
            double u = x[i] - 1;
            double angle = ArctanWell.atan(u);
            double pull = shape.depthAt(i) * angle;
            double ahead = i < last ? x[i + 1] - x[i] * x[i] : 0;
            double spring = i < last ? u : 0;
            value += pull * angle + (100 * ahead * ahead + spring * spring);
            gradient[i] = 2 * pull / (1 + u * u) + (200 * behind - 400 * x[i] * ahead + 2 * spring);
            behind = ahead;
        }
        lanes[0] += value;
    }

    @Override
    public LinearOperator hessian(double[] x) {
        if (diagonal.length == 0) {
            diagonal = new double[x.length];
            upper = new double[x.length];
        }
        in = x;
        passes.run(bandsPass, 0);
        return products;
    }

    @SuppressWarnings("UnusedVariable") // The signature is Pass's.
    private void bandsPiece(int from, int length, double[] lanes) {
        double[] x = in;
        int last = x.length - 1;
        for (int i = from; i < from + length; i++) {
            double u = x[i] - 1;
            double slope = 1 / (1 + u * u);
            double well = 2 * shape.depthAt(i) * (1 - 2 * u * ArctanWell.atan(u)) * slope * slope;
            diagonal[i] = well + (i > 0 ? 200 : 0) + (i < last ? 1200 * x[i] * x[i] - 400 * x[i + 1] + 2 : 0);
            upper[i] = -400 * x[i];
        }
    }

    private void multiply(double[] block, double[] result, int vectors) {
        in = block;
        out = result;
        count = vectors;
        passes.run(productPass, 0);
        int last = shape.d() - 1;
        for (int at = 0; at < vectors * shape.d(); at += shape.d()) {
            result[at] = diagonal[0] * block[at] + upper[0] * block[at + 1];
            result[at + last] = diagonal[last] * block[at + last] + upper[last - 1] * block[at + last - 1];
        }
    }

    @SuppressWarnings("UnusedVariable") // The signature is Pass's.
    private void productPiece(int from, int length, double[] lanes) {
        for (int j = 0; j < count; j++) {
            kernels.tridiagonal(
                    diagonal, upper, in, out, j * shape.d(), Math.max(from, 1), Math.min(from + length, shape.d() - 1));
        }
    }

    @Override
    public Optional<double[]> start() {
        double[] start = knownSaddle().orElseThrow();
        for (int i = 0; i < Math.min(4, start.length); i++) {
            start[i] = i % 2 == 0 ? 1.05 : 0.95;
        }
        return Optional.of(start);
    }

    /** The index of (1, ..., 1): the number of negative pivots of its Hessian. */
    @Override
    public OptionalInt index() {
        int negative = 0;
        double pivot = Double.POSITIVE_INFINITY;
        for (int i = 0; i < shape.d(); i++) {
            pivot = 2 * shape.depthAt(i) + (i > 0 ? 200 : 0) + (i < shape.d() - 1 ? 802 : 0) - 400 * 400 / pivot;
            negative += pivot < 0 ? 1 : 0;
        }
        return OptionalInt.of(negative);
    }

    @Override
    public OptionalDouble step() {
        return OptionalDouble.of(2e-4);
    }

    @Override
    public Optional<double[]> knownSaddle() {
        double[] ones = new double[shape.d()];
        Arrays.fill(ones, 1);
        return Optional.of(ones);
    }
}
