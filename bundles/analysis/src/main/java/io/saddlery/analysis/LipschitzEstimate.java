package io.saddlery.analysis;

import io.saddlery.linalg.Vectors;
import java.util.Optional;
import org.hipparchus.util.MathArrays;

/**
 * Estimates M on a ball from below. A random direction would miss it by a factor of about sqrt(d), so this is the power
 * iteration for the third derivative T: u becomes T(u, u, .), taken where it is largest on a line along u.
 */
final class LipschitzEstimate {
    private static final double[] DIAMETER = {-1, -0.95, -0.5, 0, 0.5, 0.95, 1};
    private static final double[] SHORT_LINE = {0, 0.05};
    private static final int MOST_ITERATIONS = 15;
    private static final double LEAST_GAIN = 1.005;

    private final Probe probe;
    private final double[] centre;
    private final double radius;
    private double value;
    private double[] direction;

    LipschitzEstimate(Probe probe, Ends saddle, double radius, int randomStarts) {
        this.probe = probe;
        this.centre = saddle.position();
        this.radius = radius;
        direction = saddle.top().vectors();
        for (Ends.Edge edge : Ends.Edge.values()) {
            if (saddle.has(edge)) {
                iterate(centre, saddle.vector(edge), DIAMETER);
            }
        }
        for (int start = 0; start < randomStarts && probe.moveTo(centre); start++) {
            double[] along = probe.randomDirection();
            double[] offCentre = Vectors.plus(centre, 0.95 * radius, probe.randomDirection());
            iterate(centre, along, DIAMETER);
            iterate(offCentre, along, SHORT_LINE);
        }
    }

    /** The largest slope seen; infinite if the ball reaches outside the energy's domain. */
    double value() {
        return value;
    }

    /** The direction in which the Hessian changes fastest. */
    double[] direction() {
        return direction;
    }

    private void iterate(double[] base, double[] first, double[] line) {
        double[] along = first;
        double reached = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] change = steepestChange(base, along, line);
            double slope = Vectors.norm(change);
            if (!(slope <= value)) {
                value = Double.isFinite(slope) ? slope : Double.POSITIVE_INFINITY;
                direction = along;
            }
            Optional<double[]> next = Vectors.unit(change);
            if (next.isEmpty() || slope < LEAST_GAIN * reached) {
                return;
            }
            reached = slope;
            along = next.get();
        }
    }

    /** The largest (H(y) - H(x)) u / |y - x| between neighbouring points of the line. */
    private double[] steepestChange(double[] base, double[] along, double[] line) {
        double[] steepest = new double[along.length];
        double[] lastPosition = base;
        double[] lastProduct = steepest;
        for (int i = 0; i < line.length; i++) {
            if (!probe.moveTo(Vectors.plus(base, line[i] * radius, along))) {
                return new double[] {Double.POSITIVE_INFINITY};
            }
            double[] position = probe.position();
            double[] product = probe.times(along);
            double apart = MathArrays.distance(position, lastPosition);
            if (i > 0 && apart > 0) {
                double[] change = MathArrays.scale(1 / apart, Vectors.plus(product, -1, lastProduct));
                steepest = Vectors.norm(change) <= Vectors.norm(steepest) ? steepest : change;
            }
            lastPosition = position;
            lastProduct = product;
        }
        return steepest;
    }
}
