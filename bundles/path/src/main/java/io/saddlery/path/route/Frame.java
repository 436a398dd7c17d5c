package io.saddlery.path.route;

import io.saddlery.api.path.Leg;

/** A point of a path. Its distance is known once the route is laid out. */
record Frame(double[] position, double energy, double distance) implements Leg.Frame {
    Frame(double[] position, double energy) {
        this(position, energy, 0);
    }
}
