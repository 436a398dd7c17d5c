package io.saddlery.search;

import io.saddlery.api.solver.Point;

/** A point, with the energy's own view of it. Where the two views agree they share their arrays. */
final class WorkingPoint implements Point {
    final double[] position;
    final double[] gradient;
    final double[] userPosition;
    /** As the energy gave it, before any projection. Kept only under a constraint; otherwise it may be scratch. */
    final double[] userGradient;

    double energy = Double.NaN;
    double gradientNorm = Double.NaN;
    /** The norm of the net force and torque on atoms that were left out of the gradient. */
    double netForce;

    WorkingPoint(double[] position, double[] gradient, double[] userPosition, double[] userGradient) {
        this.position = position;
        this.gradient = gradient;
        this.userPosition = userPosition;
        this.userGradient = userGradient;
    }

    @Override
    public double[] position() {
        return position;
    }

    @Override
    public double[] gradient() {
        return gradient;
    }

    @Override
    public double energy() {
        return energy;
    }

    @Override
    public double gradientNorm() {
        return gradientNorm;
    }
}
