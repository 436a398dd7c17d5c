package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.InnerProduct;
import io.saddlery.api.search.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The map between the user's coordinates x and the working ones, y = sqrt(weight) x without those that are fixed. */
final class Coordinates {
    private final double[] start;
    private final int[] fixed;
    // Empty when nothing is fixed, and when every weight is the same.
    private final int[] free;
    private final double[] roots;
    private final double commonRoot;

    Coordinates(Problem problem) {
        start = problem.start();
        fixed = problem.fixed();
        free = fixed.length == 0
                ? new int[0]
                : IntStream.range(0, start.length)
                        .filter(i -> Arrays.binarySearch(fixed, i) < 0)
                        .toArray();
        double[] weights = problem.energy() instanceof InnerProduct product ? weightsOf(product) : new double[] {1};
        boolean uniform = true;
        for (double weight : weights) {
            uniform &= weight == weights[0];
        }
        commonRoot = Math.sqrt(weights[0]);
        roots = uniform ? new double[0] : Arrays.stream(weights).map(Math::sqrt).toArray();
    }

    private double[] weightsOf(InnerProduct product) {
        double[] weights = product.weights();
        if (weights.length != start.length || !Arrays.stream(weights).allMatch(w -> w > 0 && Double.isFinite(w))) {
            throw new InvalidInputException("The energy's inner product needs " + start.length + " positive weights.");
        }
        return weights;
    }

    int dimension() {
        return start.length - fixed.length;
    }

    int userDimension() {
        return start.length;
    }

    int[] fixed() {
        return fixed;
    }

    boolean isIdentity() {
        return fixed.length == 0 && isUniform() && commonRoot == 1;
    }

    boolean isUniform() {
        return roots.length == 0;
    }

    /** A copy of the start, which holds the fixed coordinates' values. */
    double[] newUserPosition() {
        return start.clone();
    }

    /** Converts a position or a direction. */
    void toWorking(double[] user, double[] working, int at) {
        gather(user, working, at, false);
    }

    /** Converts a gradient, or a product of the Hessian. */
    void gradientToWorking(double[] user, double[] working, int at) {
        gather(user, working, at, true);
    }

    /** Converts a position or a direction, and leaves the fixed coordinates of {@code user} alone. */
    void toUser(double[] working, int at, double[] user) {
        scatter(working, at, user, true);
    }

    /** Converts a gradient, and leaves the fixed coordinates of {@code user} alone. */
    void gradientToUser(double[] working, int at, double[] user) {
        scatter(working, at, user, false);
    }

    private void gather(double[] user, double[] working, int at, boolean divide) {
        double common = divide ? 1 / commonRoot : commonRoot;
        for (int i = 0; i < dimension(); i++) {
            int u = fixed.length == 0 ? i : free[i];
            working[at + i] = user[u] * (isUniform() ? common : divide ? 1 / roots[u] : roots[u]);
        }
    }

    private void scatter(double[] working, int at, double[] user, boolean divide) {
        double common = divide ? 1 / commonRoot : commonRoot;
        for (int i = 0; i < dimension(); i++) {
            int u = fixed.length == 0 ? i : free[i];
            user[u] = working[at + i] * (isUniform() ? common : divide ? 1 / roots[u] : roots[u]);
        }
    }
}
