package io.saddlery.path.route;

import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.Vectors;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the highest point of a curve between two minima. Cubics through the values and slopes so far place each call. */
final class Scan {
    /** A cheap energy is first sampled this often, since the curve may cross several hills. */
    private static final int SAMPLES_IF_CHEAP = 15;

    private static final int SAMPLES_FOR_HILLS = 3;

    private static final int MOST_REFINEMENTS = 4;

    /** Shares of the curve: a top this near a call has been found, and one is not sought this near an end. */
    private static final double FOUND = 0.025;

    private static final double MARGIN = 0.04;
    private static final double FINE = 0.005;
    private static final double STENCIL = 0.03;

    /**
     * In the curve's coordinates.
     *
     * @param curvature the second derivative of the energy by the curve's parameter, to which the tangent belongs too
     */
    record Top(Point point, double[] tangent, double curvature) {}

    private record Height(
            double energy, double slope, @Nullable Point point) {}

    private final Objective objective;
    private final Curve curve;
    private final NavigableMap<Double, Height> known = new TreeMap<>();

    Scan(Objective objective, Curve curve, double firstEnergy, double lastEnergy) {
        this.objective = objective;
        this.curve = curve;
        known.put(0.0, new Height(firstEnergy, 0, null));
        known.put(1.0, new Height(lastEnergy, 0, null));
    }

    /** The highest hill, or with {@code near} the one whose top is nearest that. Empty if the energy is nowhere finite. */
    Optional<Top> top(boolean costly, OptionalDouble near) {
        int samples = !costly ? SAMPLES_IF_CHEAP : near.isPresent() ? SAMPLES_FOR_HILLS : 1;
        IntStream.rangeClosed(1, samples).forEach(k -> measure(k / (samples + 1.0)));
        double t = summit(near);
        for (int round = 0; round < MOST_REFINEMENTS && Math.abs(nearestKnown(t) - t) >= FOUND && measure(t); round++) {
            t = summit(near.isPresent() ? OptionalDouble.of(t) : near);
        }
        double at = nearestKnown(t);
        return Optional.ofNullable(known.get(at))
                .map(Height::point)
                .map(point ->
                        new Top(point, curve.tangent(at), (slope(at + STENCIL) - slope(at - STENCIL)) / (2 * STENCIL)));
    }

    private double summit(OptionalDouble near) {
        List<Double> grid = DoubleStream.iterate(MARGIN, t -> t <= 1 - MARGIN, t -> t + FINE)
                .boxed()
                .toList();
        double highest = Collections.max(grid, Comparator.comparingDouble(t -> fitted(t, Curve::hermite)));
        return grid.stream()
                .filter(t -> near.isPresent() && slope(t - FINE) > 0 && slope(t) <= 0)
                .min(Comparator.comparingDouble(t -> Math.abs(t - near.orElseThrow())))
                .orElse(highest);
    }

    /** Among the calls; NaN if there has been none. */
    private double nearestKnown(double t) {
        return known.subMap(0.0, false, 1.0, false).keySet().stream()
                .min(Comparator.comparingDouble(at -> Math.abs(at - t)))
                .orElse(Double.NaN);
    }

    private boolean measure(double t) {
        Point point = objective.newPoint();
        System.arraycopy(curve.at(t), 0, point.position(), 0, objective.dimension());
        boolean finite = objective.evaluate(point);
        if (finite) {
            known.put(t, new Height(point.energy(), Vectors.dot(point.gradient(), curve.tangent(t)), point));
        }
        return finite;
    }

    private double slope(double t) {
        return fitted(t, Curve::hermiteSlope) / (known.higherKey(t) - known.floorKey(t));
    }

    private double fitted(double t, DoubleFunction<double[]> weights) {
        Map.Entry<Double, Height> left = known.floorEntry(t);
        Map.Entry<Double, Height> right = known.higherEntry(t);
        double width = right.getKey() - left.getKey();
        return Vectors.dot(weights.apply((t - left.getKey()) / width), new double[] {
            left.getValue().energy(), width * left.getValue().slope(),
            right.getValue().energy(), width * right.getValue().slope()
        });
    }
}
