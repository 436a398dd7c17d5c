package io.saddlery.search;

import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.ProbedSpace;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Products of the Hessian on a model's axes, at one call each until they are made central. A true Hessian is symmetric,
 * so what they lack in symmetry tells their noise and truncation at no further call.
 */
final class CurvatureSamples {
    final ProbedSpace space = new ProbedSpace();
    /** The number of directions that there are. */
    final int free;

    private final EnergyObjective objective;
    private final WorkingPoint point;
    private final WorkingPoint probe;
    private final ModelAxes axes;

    // For each direction of the space, in working coordinates: its tangent, its product, and the difference's stride.
    private final List<double[]> tangents = new ArrayList<>();
    private final List<double[]> products = new ArrayList<>();
    private final List<Double> strides = new ArrayList<>();
    // Summed over all pairs: the lack of symmetry, and what an error of 1 in each entry of a gradient would make of it.
    private double squaredSkews;
    private double squaredExposures;
    private boolean central;

    CurvatureSamples(EnergyObjective objective, WorkingPoint point, ModelAxes axes, int free) {
        this.objective = objective;
        this.point = point;
        this.axes = axes;
        this.free = free;
        probe = objective.newPoint();
    }

    boolean isWhole() {
        return space.size() == free;
    }

    /** Measures along the part of a vector that is new, and returns whether there was any. */
    boolean add(double[] vector) {
        double[] direction = isWhole() ? null : space.newDirection(vector).orElse(null);
        if (direction == null) {
            return false;
        }
        double[] tangent = axes.tangent(direction);
        double stride = strideAlong(tangent);
        double[] product = slopeAlong(tangent, stride);
        tangents.add(tangent);
        strides.add(stride);
        products.add(central ? withOtherSide(product, space.size()) : product);
        space.add(direction, axes.slopes(products.get(space.size())));
        addSkews(space.size() - 1);
        return true;
    }

    boolean isCentral() {
        return central;
    }

    /** Turns the differences so far, and all later ones, into central ones. That removes most of their truncation. */
    void makeCentral() {
        central = true;
        for (int j = 0; j < space.size(); j++) {
            products.set(j, withOtherSide(products.get(j), j));
        }
        space.replaceProducts(products.stream().map(axes::slopes).toList());
        squaredSkews = 0;
        squaredExposures = 0;
        IntStream.range(0, space.size()).forEach(this::addSkews);
    }

    private double[] withOtherSide(double[] product, int j) {
        return Vectors.scaled(0.5, Vectors.plus(product, 1, slopeAlong(tangents.get(j), -strides.get(j))));
    }

    private void addSkews(int i) {
        for (int j = 0; j < i; j++) {
            double skew = Vectors.dot(space.direction(j), space.product(i))
                    - Vectors.dot(space.direction(i), space.product(j));
            double exposure = Math.hypot(
                    Vectors.norm(tangents.get(j)) / strides.get(i), Vectors.norm(tangents.get(i)) / strides.get(j));
            squaredSkews += skew * skew;
            squaredExposures += exposure * exposure;
        }
    }

    /** The difference length is that of the unknown that moves most, so a move of many unknowns rises further above noise. */
    private double strideAlong(double[] tangent) {
        return objective.differenceLength(point) * axes.leeway(tangent) / Vectors.largest(tangent, tangent.length);
    }

    /** Where the energy fails on one side, the other serves. */
    private double[] slopeAlong(double[] tangent, double stride) {
        for (double side : new double[] {stride, -stride}) {
            Vectors.move(point.position, 1, axes.move(Vectors.scaled(side, tangent)), probe.position);
            if (objective.evaluate(probe)) {
                return Vectors.scaled(1 / side, Vectors.plus(probe.gradient, -1, point.gradient));
            }
        }
        throw new NotFiniteException();
    }

    /** The error of one entry of the gradient's change, as a standard deviation. */
    private double noise() {
        return space.size() < 2 ? 0 : Math.sqrt(squaredSkews / squaredExposures);
    }

    double[] tangent(double[] weights) {
        return Vectors.combination(tangents, weights);
    }

    double[] product(double[] weights) {
        return Vectors.combination(products, weights);
    }

    /** The standard error of the curvature along a combination of the directions. */
    double error(double[] weights) {
        double squares = IntStream.range(0, weights.length)
                .mapToDouble(j -> Math.pow(weights[j] / strides.get(j), 2))
                .sum();
        return noise() * Vectors.norm(tangent(weights)) * Math.sqrt(squares);
    }

    /** The Ritz pairs in the energy's own norm, as weights. They have the signs of the space's, and bound the eigenvalues from above. */
    Eigenpairs plainPairs() {
        int m = space.size();
        double[] overlaps = new double[m * m];
        Arrays.setAll(overlaps, at -> Vectors.dot(tangents.get(at / m), tangents.get(at % m)));
        return Eigenpairs.relative(space.matrix(), overlaps, m);
    }
}
