package io.saddlery.path.model;

import io.saddlery.api.solver.Point;

/** One call of an energy. The arrays are not changed. */
public record Sample(double[] position, double energy, double[] gradient) {
    /** A copy of an evaluated point. */
    public static Sample of(Point point) {
        return new Sample(
                point.position().clone(), point.energy(), point.gradient().clone());
    }
}
