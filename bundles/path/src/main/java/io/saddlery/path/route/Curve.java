package io.saddlery.path.route;

import io.saddlery.linalg.Vectors;
import java.util.List;
import java.util.function.DoubleFunction;

/** A smooth curve through evenly spaced points, from 0 to 1: the spline of Catmull and Rom. */
record Curve(List<double[]> points) {
    double[] at(double t) {
        return blend(t, Curve::hermite);
    }

    double[] tangent(double t) {
        return Vectors.scaled(points.size() - 1, blend(t, Curve::hermiteSlope));
    }

    /** The weights of a cubic's value and slope at 0, and of its value and slope at 1. */
    static double[] hermite(double u) {
        return new double[] {
            (1 + 2 * u) * (1 - u) * (1 - u), u * (1 - u) * (1 - u), u * u * (3 - 2 * u), u * u * (u - 1)
        };
    }

    static double[] hermiteSlope(double u) {
        return new double[] {6 * u * (u - 1), (1 - u) * (1 - 3 * u), 6 * u * (1 - u), u * (3 * u - 2)};
    }

    private double[] blend(double t, DoubleFunction<double[]> weights) {
        int k = Math.min(points.size() - 2, (int) (t * (points.size() - 1)));
        return Vectors.combination(
                List.of(points.get(k), slope(k), points.get(k + 1), slope(k + 1)),
                weights.apply(t * (points.size() - 1) - k));
    }

    double[] slope(int k) {
        int before = Math.max(0, k - 1);
        int after = Math.min(points.size() - 1, k + 1);
        return Vectors.scaled(1.0 / (after - before), Vectors.plus(points.get(after), -1, points.get(before)));
    }
}
