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
    private final Passes.Pass evaluatePass = this::evaluatePiece;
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
        if (diagonal.length == 0) {
            diagonal = new double[x.length];
            upper = new double[x.length];
        }
        in = x;
        out = gradient;
        passes.run(evaluatePass, 1);
        return passes.sum(0);
    }

    private void evaluatePiece(int from, int length, double[] lanes) {
        int last = shape.d() - 1;
        int end = Math.min(from + length, last);
        int split = Math.max(from, Math.min(end, shape.subtracted()));
        lanes[0] += evaluateRun(from, split, -shape.depth()) + evaluateRun(split, end, shape.restDepth());
        if (from == 0) {
            diagonal[0] -= 200;
        }
        if (from + length > last) {
            lanes[0] += evaluateLast(last, last < shape.subtracted() ? -shape.depth() : shape.restDepth());
        }
    }

    /** The Hessian's bands share the arctan and the division with the gradient, so they come almost free. */
    private double evaluateRun(int from, int to, double depth) {
        double[] x = in;
        double[] gradient = out;
        double[] middle = diagonal;
        double[] beside = upper;
        double wells = 0;
        double chain = 0;
        double twice = 2 * depth;
        double behind = from == 0 ? 0 : 200 * (x[from] - x[from - 1] * x[from - 1]);
        double here = x[from];
        for (int i = from; i < to; i++) {
            double next = x[i + 1];
            double u = here - 1;
            double angle = ArctanWell.atan(u);
            double slope = 1 / (1 + u * u);
            double pull = twice * slope;
            double square = here * here;
            double bend = next - square;
            double ahead = 200 * bend;
            double doubled = u + u;
            wells += angle * angle;
            chain += 0.5 * ahead * bend + u * u;
            gradient[i] = pull * angle + (behind - 2 * here * ahead + doubled);
            middle[i] = pull * slope * (1 - doubled * angle) + (1200 * square - 400 * next + 202);
            beside[i] = -400 * here;
            behind = ahead;
            here = next;
        }
        return depth * wells + chain;
    }

    private double evaluateLast(int i, double depth) {
        double u = in[i] - 1;
        double angle = ArctanWell.atan(u);
        double slope = 1 / (1 + u * u);
        out[i] = 2 * depth * slope * angle + 200 * (in[i] - in[i - 1] * in[i - 1]);
        diagonal[i] = 2 * depth * slope * slope * (1 - 2 * u * angle) + 200;
        return depth * angle * angle;
    }

    @Override
    public LinearOperator hessian(double[] x) {
        evaluate(x, new double[x.length]);
        return products;
    }

    @Override
    public LinearOperator hessianAtLastEvaluation(double[] x) {
        return products;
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
        kernels.tridiagonal(
                diagonal, upper, in, out, shape.d(), count, Math.max(from, 1), Math.min(from + length, shape.d() - 1));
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
