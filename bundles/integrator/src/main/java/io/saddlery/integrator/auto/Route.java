package io.saddlery.integrator.auto;

import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Vectors;
import java.util.Map;

/** The way to where a restart begins, walked in steps that keep to the limit on the move. */
final class Route {
    /** A slope this many times those at the start and at both ends is a wall, such as atoms running into each other. */
    private static final double WALL = 20;

    private final Walk walk;
    private double[] target = new double[0];
    private double steepest;

    Route(Walk walk) {
        this.walk = walk;
    }

    boolean isUnderWay() {
        return target.length > 0;
    }

    /** The walk has jumped from {@code origin}. Takes it back there, to go the same way in steps. */
    void replaceJumpFrom(double[] origin, double startSlope) {
        double[] landing = walk.current().position().clone();
        double landingSlope = walk.current().gradientNorm();
        System.arraycopy(origin, 0, walk.trial().position(), 0, origin.length);
        walk.objective().evaluate(walk.trial());
        walk.accept();
        target = landing;
        steepest = WALL
                * Math.max(Math.max(startSlope, landingSlope), walk.current().gradientNorm());
    }

    /** Takes one step. The route ends at its target, or where it meets a wall. */
    void step() {
        double[] rest = Vectors.plus(target, -1, walk.current().position());
        double share = 0.999 * walk.maxMove().orElse(Double.POSITIVE_INFINITY) / walk.lengthOf(rest);
        Vectors.move(
                walk.current().position(),
                Math.min(1, share),
                rest,
                walk.trial().position());
        boolean passable =
                walk.objective().evaluate(walk.trial()) && walk.trial().gradientNorm() <= steepest;
        if (passable) {
            walk.accept();
        }
        // A constraint can hold the walk back from the straight line.
        boolean nearer = Vectors.distance(target, walk.current().position()) < (1 - share / 10) * Vectors.norm(rest);
        target = passable && share < 1 && nearer ? target : new double[0];
    }

    void save(Map<String, double[]> arrays) {
        arrays.put("route", target.clone());
        arrays.put("route-slope", new double[] {steepest});
    }

    void restore(Map<String, double[]> arrays) {
        target = arrays.getOrDefault("route", target).clone();
        steepest = arrays.getOrDefault("route-slope", new double[1])[0];
    }
}
