package io.saddlery.linalg;

import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;

/** Finds the energy's own length scale at a point, so that no displacement needs tuning. */
public final class QuadraticReach {
    /** As a share of the problem's length. */
    private static final double FIRST_GUESS = 0.5;

    private static final int MOST_DOUBLINGS = 40;
    private static final double NONLINEAR = 0.5;

    private final Objective objective;
    private final Point point;
    private final Point probe;
    private final double[] direction;
    private final double[] product;

    private QuadraticReach(Objective objective, Point point, double[] direction) {
        this.objective = objective;
        this.point = point;
        this.direction = direction;
        probe = objective.newPoint();
        product = new double[direction.length];
        objective.hessian(point).apply(direction, product, 1);
    }

    /** The longest move along a unit direction, within a factor of 2, over which the gradient stays nearly linear. */
    public static double along(Objective objective, Point point, double[] direction, double length) {
        QuadraticReach reach = new QuadraticReach(objective, point, direction);
        double first = FIRST_GUESS * length;
        double distance = first;
        boolean linear = reach.isLinear(distance);
        for (int i = 0; i < MOST_DOUBLINGS; i++) {
            double next = linear ? 2 * distance : distance / 2;
            if (reach.isLinear(next) != linear) {
                return Math.min(distance, next);
            }
            distance = next;
        }
        // Quadratic or flat at every scale, so that any length serves.
        return first;
    }

    private boolean isLinear(double distance) {
        Vectors.move(point.position(), distance, direction, probe.position());
        if (!objective.evaluate(probe)) {
            return false;
        }
        double squares = 0;
        for (int i = 0; i < product.length; i++) {
            double departure = probe.gradient()[i] - point.gradient()[i] - distance * product[i];
            squares += departure * departure;
        }
        return Math.sqrt(squares) <= NONLINEAR * distance * Vectors.norm(product);
    }
}
