package io.saddlery.path.model;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Chart;
import io.saddlery.api.solver.Objective;
import io.saddlery.linalg.DenseForm;
import io.saddlery.linalg.SecantUpdate;
import io.saddlery.linalg.SymmetricEigen;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Hessian at one point, from the calls that were made near it. In the chart's coordinates it is a multiple of the
 * identity, corrected within the span of the steps and the changes of the gradient that were seen.
 */
public final class LearnedHessian {
    private static final int MOST_SECANTS = 30;

    /** Calls further off than this many of the problem's lengths, for any one unknown, tell little of this point. */
    private static final double REACH = 3;

    /** The least and the most curvature along a ridge that is believed, as shares of the usual one in the chart. */
    private static final double FLATTEST_RIDGE = 0.1;

    private static final double SHARPEST_RIDGE = 1;

    final Lift lift;
    private final Chart chart;
    private final double scale;
    private final List<double[]> basis = new ArrayList<>();

    /** The Hessian within the basis. */
    private double[] corrected = new double[0];

    private record Secant(double[] step, double[] change, double remoteness) {}

    private LearnedHessian(Chart chart, Lift lift, List<Secant> secants, double scale) {
        this.chart = chart;
        this.lift = lift;
        this.scale = scale;
        for (Secant secant : secants) {
            extendBasis(secant.step);
            extendBasis(secant.change);
            learn(parts(secant.step), parts(secant.change));
        }
    }

    /** From calls in working coordinates, oldest first. {@code length} is the problem's. */
    public static LearnedHessian at(Chart chart, double[] position, List<Sample> calls, double length) {
        Lift lift = new Lift(chart, position);
        List<Secant> secants = secants(chart, lift, near(position, calls, length));
        double scale = Math.sqrt(secants.stream()
                .mapToDouble(
                        secant -> Vectors.dot(secant.change, secant.change) / Vectors.dot(secant.step, secant.step))
                .average()
                .orElse(1));
        return new LearnedHessian(chart, lift, secants, scale);
    }

    /** The chart's guess times {@code scale}, but curving down along a tangent by about {@code curvature}. */
    public static LearnedHessian acrossRidge(
            Chart chart, double[] position, double scale, double[] tangent, double curvature) {
        Lift lift = new Lift(chart, position);
        double[] step = lift.coordinates.times(tangent);
        double down = Math.min(
                Math.max(-curvature / Vectors.dot(step, step), FLATTEST_RIDGE * scale), SHARPEST_RIDGE * scale);
        return new LearnedHessian(chart, lift, List.of(new Secant(step, Vectors.scaled(-down, step), 0)), scale);
    }

    private static List<Sample> near(double[] position, List<Sample> calls, double length) {
        List<Sample> near = calls.stream()
                .filter(call -> Double.isFinite(call.energy())
                        && Vectors.largest(Vectors.plus(call.position(), -1, position), position.length)
                                < REACH * length)
                .toList();
        return near.subList(Math.max(0, near.size() - MOST_SECANTS - 1), near.size());
    }

    /** From each call to the nearest before it. The most remote come first, since later updates overrule earlier ones. */
    private static List<Secant> secants(Chart chart, Lift here, List<Sample> calls) {
        List<double[]> places = new ArrayList<>();
        List<double[]> slopes = new ArrayList<>();
        List<Secant> secants = new ArrayList<>();
        for (Sample call : calls) {
            Lift lift = new Lift(chart, call.position());
            double[] place = lift.coordinates.since(here.coordinates);
            double[] slope = lift.inChart(call.gradient());
            IntStream.range(0, places.size())
                    .boxed()
                    .min(Comparator.comparingDouble(k -> Vectors.distance(places.get(k), place)))
                    .map(k -> new Secant(
                            Vectors.plus(place, -1, places.get(k)),
                            Vectors.plus(slope, -1, slopes.get(k)),
                            Vectors.norm(place) + Vectors.norm(places.get(k))))
                    .filter(secant -> Vectors.norm(secant.step) > 0 && Double.isFinite(Vectors.norm(secant.change)))
                    .ifPresent(secants::add);
            places.add(place);
            slopes.add(slope);
        }

        return secants.stream()
                .sorted(Comparator.comparingDouble(secant -> -secant.remoteness))
                .toList();
    }

    private void extendBasis(double[] vector) {
        double[] rest = Vectors.outside(basis, vector);
        if (Vectors.norm(rest) > 1e-8 * Vectors.norm(vector)) {
            int m = basis.size();
            double[] larger = Vectors.scaled(scale, DenseForm.identity(m + 1));
            IntStream.range(0, m).forEach(row -> System.arraycopy(corrected, row * m, larger, row * (m + 1), m));
            corrected = larger;
            basis.add(Vectors.scaled(1 / Vectors.norm(rest), rest));
        }
    }

    private double[] parts(double[] vector) {
        return basis.stream().mapToDouble(known -> Vectors.dot(known, vector)).toArray();
    }

    private void learn(double[] step, double[] change) {
        int m = step.length;
        double[] vectors = corrected.clone();
        double[] values = new double[m];
        new SymmetricEigen(m).solve(vectors, m, values);
        double[] weight = new double[m];
        for (int j = 0; j < m; j++) {
            Vectors.add(Math.abs(values[j]) * Vectors.dot(vectors, j * m, step, 0, m), vectors, j * m, weight, 0, m);
        }
        SecantUpdate.apply(corrected, step, change, weight, new double[0], 0);
    }

    /** The factor that brings the chart's guess to the energy. */
    public double scale() {
        return scale;
    }

    private double[] timesInChart(double[] step) {
        double[] parts = parts(step);
        double[] product = Vectors.scaled(scale, step);
        for (int j = 0; j < parts.length; j++) {
            double more = Vectors.dot(corrected, j * parts.length, parts, 0, parts.length) - scale * parts[j];
            Vectors.move(product, more, basis.get(j), product);
        }
        return product;
    }

    double[] times(double[] move) {
        return lift.coordinates.transposeTimes(timesInChart(lift.coordinates.times(move)));
    }

    /** How far the gradient at the end of a step is from the forecast, as a share of what a typical stiffness would change. */
    double error(Sample from, Sample to) {
        Lift there = new Lift(chart, to.position());
        double[] step = there.coordinates.since(lift.coordinates);
        double[] forecast = Vectors.plus(lift.inChart(from.gradient()), 1, timesInChart(step));
        double[] missed = Vectors.plus(to.gradient(), -1, there.coordinates.transposeTimes(forecast));
        return Vectors.norm(there.inChart(missed)) / (scale * Vectors.norm(step));
    }

    /** The change of energy that the gradients at both ends of a step imply, if nothing lies hidden between them. */
    double trapezoid(Sample from, Sample to) {
        Lift there = new Lift(chart, to.position());
        double[] slopes = Vectors.plus(lift.inChart(from.gradient()), 1, there.inChart(to.gradient()));
        return Vectors.dot(slopes, there.coordinates.since(lift.coordinates)) / 2;
    }

    /** As an operator on the user's {@code d} unknowns, which must have no weights. */
    public LinearOperator inUserCoordinates(Objective objective, int d) {
        return (block, result, count) -> {
            for (int at = 0; at < count * d; at += d) {
                double[] product = times(objective.toWorking(Arrays.copyOfRange(block, at, at + d)));
                System.arraycopy(objective.toUserDirection(product, 0), 0, result, at, d);
            }
        };
    }
}
