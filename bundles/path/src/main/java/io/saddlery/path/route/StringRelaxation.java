package io.saddlery.path.route;

import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lets a curve between two minima slide some way down into a valley, as the string method does. */
final class StringRelaxation {
    /** Shares of the distance between two points: the first move of one, and the longest. */
    private static final double FIRST_MOVE = 0.2;

    private static final double LONGEST_MOVE = 0.5;

    /** A point's moves grow while it keeps its direction, and shrink when it turns back. */
    private static final double GROW = 1.3;

    private static final double SHRINK = 0.4;

    private StringRelaxation() {}

    /** It costs {@code images} calls a sweep. */
    static Curve relaxed(Objective objective, Curve first, int images, int sweeps) {
        Curve curve = evenly(IntStream.rangeClosed(0, images + 1)
                .mapToObj(k -> first.at(k / (images + 1.0)))
                .toList());
        Point point = objective.newPoint();
        double[][] before = new double[images + 1][objective.dimension()];
        double[] shares = new double[images + 1];
        Arrays.fill(shares, FIRST_MOVE);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            List<double[]> moved = new ArrayList<>(curve.points());
            for (int k = 1; k <= images; k++) {
                System.arraycopy(moved.get(k), 0, point.position(), 0, objective.dimension());
                double[] along = curve.slope(k);
                double[] down = objective.evaluate(point) ? across(objective, point, along) : new double[along.length];
                shares[k] = Math.min(LONGEST_MOVE, shares[k] * (Vectors.dot(down, before[k]) < 0 ? SHRINK : GROW));
                before[k] = down;
                moved.set(k, Vectors.plus(point.position(), shares[k] * Vectors.norm(along), down));
            }
            curve = evenly(moved);
        }
        return curve;
    }

    /** The unit direction downhill at right angles to the curve, or zero. */
    private static double[] across(Objective objective, Point point, double[] along) {
        double[] down = without(along, Vectors.scaled(-1, point.gradient()));
        objective.hessian(point).precondition(down, 1);
        return Vectors.unit(without(along, down)).orElse(new double[down.length]);
    }

    private static double[] without(double[] along, double[] vector) {
        return Vectors.plus(vector, -Vectors.dot(vector, along) / Vectors.dot(along, along), along);
    }

    private static Curve evenly(List<double[]> points) {
        int last = points.size() - 1;
        double[] reached = new double[last + 1];
        for (int k = 1; k <= last; k++) {
            reached[k] = reached[k - 1] + Vectors.distance(points.get(k - 1), points.get(k));
        }
        List<double[]> even = new ArrayList<>(points);
        for (int k = 1, from = 0; k < last; k++) {
            double wanted = reached[last] * k / last;
            while (reached[from + 1] < wanted) {
                from++;
            }
            double share = (wanted - reached[from]) / (reached[from + 1] - reached[from]);
            even.set(k, Vectors.plus(Vectors.scaled(1 - share, points.get(from)), share, points.get(from + 1)));
        }
        return new Curve(even);
    }
}
