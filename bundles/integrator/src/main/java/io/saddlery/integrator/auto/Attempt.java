package io.saddlery.integrator.auto;

import io.saddlery.api.solver.Point;
import io.saddlery.api.solver.Walk;
import io.saddlery.integrator.Saved;
import io.saddlery.linalg.Vectors;
import java.util.Map;

/** Watches one unbroken path, and tells when it leads nowhere. */
final class Attempt {
    // Of 1 + |x|.
    private static final double FAR = 1e3;
    // A climb whose curvature has grown this much is going up a wall.
    private static final double WALL = 30;
    // Unsettled steps without progress.
    private static final int PATIENCE = 50;

    private final Walk walk;
    private double[] origin = new double[0];
    private double firstGradient;
    private double firstEnergy;
    private double leastGradient;
    private double leastEnergy;
    // Over the present climb through convex ground.
    private double firstCurvature;
    private double climbSteps;
    private double idleSteps;

    Attempt(Walk walk) {
        this.walk = walk;
    }

    void begin() {
        origin = walk.current().position().clone();
        firstGradient = walk.current().gradientNorm();
        leastGradient = Double.POSITIVE_INFINITY;
        firstEnergy = walk.current().energy();
        leastEnergy = firstEnergy;
        firstCurvature = 0;
        climbSteps = 0;
        idleSteps = 0;
    }

    /** Takes note of the step just made, and returns whether to give this path up. */
    boolean isLost(double topCurvature, boolean unsettled) {
        Point point = walk.current();
        boolean convex = topCurvature >= 0;
        // Any descent is progress towards a minimum; towards a saddle, creeping down a flat tail is not.
        double margin = walk.index() == 0 ? 0 : 1e-3 * Math.abs(firstEnergy - leastEnergy);
        boolean progress =
                !convex && (point.gradientNorm() < 0.9 * leastGradient || point.energy() < leastEnergy - margin);
        if (progress) {
            leastGradient = Math.min(leastGradient, point.gradientNorm());
            leastEnergy = Math.min(leastEnergy, point.energy());
        }
        // Settled steps earn patience back, or a long and steady convergence would run out of it.
        idleSteps = progress ? 0 : convex || unsettled ? idleSteps + 1 : Math.max(0, idleSteps - 0.25);
        climbSteps = convex ? climbSteps + 1 : 0;
        firstCurvature =
                climbSteps <= 3 ? Math.max(climbSteps <= 1 ? 0 : firstCurvature, topCurvature) : firstCurvature;
        boolean wall = climbSteps > 3 && topCurvature > WALL * firstCurvature && point.gradientNorm() > firstGradient;
        boolean far = Vectors.distance(point.position(), origin) > FAR * (1 + Vectors.norm(origin))
                && (convex || point.gradientNorm() >= firstGradient);
        return wall
                || far
                || idleSteps > PATIENCE
                || (unsettled && !walk.objective().admits(point));
    }

    void save(Map<String, double[]> arrays) {
        arrays.put("origin", origin.clone());
        arrays.put("attempt", new double[] {
            firstGradient, leastGradient, leastEnergy, firstCurvature, climbSteps, idleSteps, firstEnergy
        });
    }

    void restore(Map<String, double[]> arrays) {
        origin = Saved.array(arrays, "origin").clone();
        double[] scalars = Saved.array(arrays, "attempt");
        firstGradient = scalars[0];
        leastGradient = scalars[1];
        leastEnergy = scalars[2];
        firstCurvature = scalars[3];
        climbSteps = scalars[4];
        idleSteps = scalars[5];
        firstEnergy = scalars[6];
    }
}
