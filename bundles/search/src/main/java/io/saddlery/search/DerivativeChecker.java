package io.saddlery.search;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.search.DerivativeCheck;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Compares an energy's own derivatives with central differences, in the user's coordinates. */
final class DerivativeChecker {
    // Beyond this many coordinates, bisection on random directions finds the bad one.
    private static final int EVERY_COORDINATE = 600;
    private static final int EVERY_COORDINATE_IF_COSTLY = 6;

    private final Energy energy;
    private final double[] x;
    private final int[] free;
    private final double[] gradient;
    private final double[] moved;
    private final double[] scratch;
    private final double value;
    private final double length;
    // The unit along each coordinate, in which the length and the size of x are measured.
    private final double[] units;
    private final double size;
    private final int oneByOne;
    private final RandomGenerator random;

    /** {@code lengths} are the problem's own: one in all, or one for each coordinate. */
    DerivativeChecker(Problem problem, SearchSettings settings, double[] lengths) {
        energy = problem.energy().forSearch(1);
        x = problem.start();
        free = IntStream.range(0, x.length)
                .filter(i -> Arrays.binarySearch(problem.fixed(), i) < 0)
                .toArray();
        gradient = new double[x.length];
        moved = new double[x.length];
        scratch = new double[x.length];
        value = energy.evaluate(x, gradient);
        OptionalDouble stated = settings.dimerLength().isPresent()
                ? settings.dimerLength()
                : problem.defaults().differenceLength();
        double shortest = Arrays.stream(lengths).min().orElseThrow();
        units = new double[x.length];
        Arrays.setAll(units, i -> lengths.length == 1 || stated.isPresent() ? 1 : lengths[i] / shortest);
        size = Math.max(
                shortest,
                IntStream.range(0, x.length)
                        .mapToDouble(i -> Math.abs(x[i]) / units[i])
                        .max()
                        .orElseThrow());
        length = stated.orElse(1e-5 * Math.cbrt(size / shortest) * shortest);
        oneByOne = problem.defaults().costly() ? EVERY_COORDINATE_IF_COSTLY : EVERY_COORDINATE;
        random = new SplittableRandom(settings.seed());
    }

    DerivativeCheck check() {
        return new DerivativeCheck(
                energy instanceof VectorField ? Optional.empty() : Optional.of(checkGradient()),
                energy instanceof ExactHessian exact ? Optional.of(checkProduct(exact)) : Optional.empty());
    }

    /** A supplied derivative, its difference, and the gap that the difference's own error could explain. */
    private record Comparison(int coordinate, double supplied, double differenced, double allowed) {
        /** From differences over one length and twice that, whose gap shows their error. */
        static Comparison of(int coordinate, double supplied, double near, double far, double roundOff) {
            double allowed = 3 * Math.abs(far - near) + 1e-6 * Math.abs(near) + roundOff + Double.MIN_NORMAL;
            return new Comparison(coordinate, supplied, near + (near - far) / 3, allowed);
        }

        /** Where differences leave the domain they say nothing. */
        double badness() {
            return Double.isFinite(differenced) ? Math.abs(supplied - differenced) / allowed : 0;
        }

        Comparison worse(Comparison other) {
            boolean bothWrong = badness() > 1 && other.badness() > 1;
            boolean otherIsWorse = bothWrong
                    ? Math.abs(other.supplied - other.differenced) > Math.abs(supplied - differenced)
                    : Double.compare(other.badness(), badness()) > 0;
            return otherIsWorse ? other : this;
        }

        DerivativeCheck.Worst report() {
            return new DerivativeCheck.Worst(coordinate, supplied, differenced, badness() <= 1);
        }
    }

    private DerivativeCheck.Worst checkGradient() {
        int from = 0;
        int to = free.length;
        while (to - from > (free.length <= oneByOne ? oneByOne : 2)) {
            int middle = (from + to) >>> 1;
            if (compareSlope(from, middle).badness() >= compareSlope(middle, to).badness()) {
                to = middle;
            } else {
                from = middle;
            }
        }
        return IntStream.range(from, to)
                .mapToObj(i -> compareSlope(i, i + 1))
                .reduce(Comparison::worse)
                .orElseThrow()
                .report();
    }

    /** Along one free coordinate, or a random direction in a run of them. */
    private Comparison compareSlope(int from, int to) {
        double[] direction = direction(from, to);
        double roundOff = 1e-14 * Math.sqrt(x.length) * Math.abs(value) / length
                + 1e-7 * largestSlope(gradient)
                + 1e-10 * curvatureOver(direction);
        double unit = units[free[from]];
        return Comparison.of(
                free[from],
                Vectors.dot(gradient, direction) / unit,
                slope(direction, length) / unit,
                slope(direction, 2 * length) / unit,
                roundOff / unit);
    }

    /** At a stationary point of value 0, only the curvature tells the size of the terms that cancel. */
    private double curvatureOver(double[] direction) {
        valueAt(direction, length);
        double squares = IntStream.range(0, x.length)
                .mapToDouble(i -> Math.pow(units[i] * (scratch[i] - gradient[i]), 2))
                .sum();
        return Math.sqrt(squares) / length * size;
    }

    private double largestSlope(double[] slopes) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> Math.abs(slopes[i]) * unitOfSlope(i))
                .max()
                .orElseThrow();
    }

    /** What makes the entries of a gradient, or of a field's velocity, comparable. */
    private double unitOfSlope(int i) {
        return energy instanceof VectorField ? 1 / units[i] : units[i];
    }

    private double[] direction(int from, int to) {
        double[] direction = new double[x.length];
        for (int i = from; i < to; i++) {
            direction[free[i]] = units[free[i]]
                    * (to - from == 1 ? 1 : (0.5 + random.nextDouble()) * (random.nextBoolean() ? 1 : -1));
        }
        return direction;
    }

    private double slope(double[] direction, double h) {
        return (valueAt(direction, h) - valueAt(direction, -h)) / (2 * h);
    }

    private double valueAt(double[] direction, double h) {
        Vectors.move(x, h, direction, moved);
        return energy.evaluate(moved, scratch);
    }

    private DerivativeCheck.Worst checkProduct(ExactHessian exact) {
        double[] direction = direction(0, free.length);
        double[] product = new double[x.length];
        exact.hessian(x).apply(direction, product, 1);
        double[] near = gradientSlope(direction, length);
        double[] far = gradientSlope(direction, 2 * length);
        double roundOff = 1e-7 * largestSlope(near) + 1e-14 * largestSlope(gradient) / length;
        return Arrays.stream(free)
                .mapToObj(i -> Comparison.of(i, product[i], near[i], far[i], roundOff / unitOfSlope(i)))
                .reduce(Comparison::worse)
                .orElseThrow()
                .report();
    }

    private double[] gradientSlope(double[] direction, double h) {
        double[] slope = new double[x.length];
        for (int sign = -1; sign <= 1; sign += 2) {
            valueAt(direction, sign * h);
            Vectors.add(sign / (2 * h), scratch, 0, slope, 0, x.length);
        }
        return slope;
    }
}
