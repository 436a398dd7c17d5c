package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Chart;
import io.saddlery.api.energy.InnerProduct;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.search.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The map between the user's coordinates x and the working ones, y = sqrt(weight) x without those that are fixed. The
 * weights are the energy's, or those that bring unknowns of different lengths to a common one.
 */
final class Coordinates {
    private final double[] start;
    private final int[] fixed;
    // Empty when nothing is fixed, and when every weight is the same.
    private final int[] free;
    private final double[] roots;
    private final double commonRoot;
    // A field's velocity is rescaled with its unknowns, and a gradient against them.
    private final boolean velocities;

    /** {@code stretch} has a factor for each free unknown, or none. */
    Coordinates(Problem problem, double[] stretch) {
        start = problem.start();
        fixed = problem.fixed();
        free = fixed.length == 0
                ? new int[0]
                : IntStream.range(0, start.length)
                        .filter(i -> Arrays.binarySearch(fixed, i) < 0)
                        .toArray();
        velocities = problem.energy() instanceof VectorField && !(problem.energy() instanceof InnerProduct);
        double[] weights = weights(problem, stretch);
        boolean uniform = true;
        for (double weight : weights) {
            uniform &= weight == weights[0];
        }
        commonRoot = Math.sqrt(weights[0]);
        roots = uniform ? new double[0] : Arrays.stream(weights).map(Math::sqrt).toArray();
    }

    private double[] weights(Problem problem, double[] stretch) {
        double[] lengths = problem.lengths();
        double shortest = Arrays.stream(lengths).min().orElse(1);
        double[] own = lengths.length > 1
                ? Arrays.stream(lengths)
                        .map(length -> Math.pow(shortest / length, 2))
                        .toArray()
                : problem.energy() instanceof InnerProduct product ? weightsOf(product) : new double[] {1};
        if (stretch.length == 0) {
            return own;
        }
        double[] weights = new double[start.length];
        Arrays.setAll(weights, i -> own[own.length == 1 ? 0 : i]);
        for (int i = 0; i < stretch.length; i++) {
            weights[fixed.length == 0 ? i : free[i]] /= stretch[i] * stretch[i];
        }
        return weights;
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
        return fixed.length == 0 && isEuclidean();
    }

    boolean isEuclidean() {
        return isUniform() && commonRoot == 1;
    }

    boolean isUniform() {
        return roots.length == 0;
    }

    /** For each unknown, its working coordinate; negative if it is fixed. */
    int[] places() {
        int[] places = new int[start.length];
        Arrays.setAll(places, i -> fixed.length == 0 ? i : Arrays.binarySearch(free, i));
        return places;
    }

    /** The unit of each working coordinate, in the user's. */
    double[] units() {
        double[] units = new double[dimension()];
        Arrays.setAll(units, i -> 1 / (isUniform() ? commonRoot : roots[fixed.length == 0 ? i : free[i]]));
        return units;
    }

    /** A copy of the start, which holds the fixed coordinates' values. */
    double[] newUserPosition() {
        return start.clone();
    }

    /** Converts a position or a direction. */
    void toWorking(double[] user, double[] working, int at) {
        gather(user, working, at, false);
    }

    /** A chart of the free unknowns alone. They must have no weights. */
    Chart toWorking(Chart chart) {
        if (fixed.length == 0) {
            return chart;
        }
        int[] places = places();
        return working -> {
            double[] user = newUserPosition();
            toUser(working, 0, user);
            return chart.at(user).stream().map(row -> withoutFixed(row, places)).toList();
        };
    }

    /** A fixed unknown stays in the list as the first free one, with no slope. */
    private static Chart.Coordinate withoutFixed(Chart.Coordinate row, int[] places) {
        int[] unknowns = new int[row.unknowns().length];
        double[] slopes = new double[unknowns.length];
        for (int at = 0; at < unknowns.length; at++) {
            int place = places[row.unknowns()[at]];
            unknowns[at] = Math.max(0, place);
            slopes[at] = place < 0 ? 0 : row.slopes()[at];
        }
        return new Chart.Coordinate(row.value(), unknowns, slopes);
    }

    /** Converts a gradient, or a product of the Hessian. */
    void gradientToWorking(double[] user, double[] working, int at) {
        gather(user, working, at, !velocities);
    }

    /** Converts a position or a direction, and leaves the fixed coordinates of {@code user} alone. */
    void toUser(double[] working, int at, double[] user) {
        scatter(working, at, user, true);
    }

    /** Converts a gradient, and leaves the fixed coordinates of {@code user} alone. */
    void gradientToUser(double[] working, int at, double[] user) {
        scatter(working, at, user, velocities);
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
