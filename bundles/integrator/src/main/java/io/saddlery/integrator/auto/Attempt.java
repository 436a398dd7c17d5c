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

    // It is going in circles if, in this many of those, it gets no further than this share of the way it has walked.
    private static final int LAP = 12;
    private static final double CIRCLING = 0.15;

    private final Walk walk;
    private final double[] lapStart;
    private double[] origin = new double[0];
    private double firstGradient;
    private double firstEnergy;
    private double leastGradient;
    private double leastEnergy;
    // Over the present climb through convex ground.
    private double firstCurvature;
    private double climbSteps;
    private double idleSteps;
    private double lapSteps;
    private double lapLength;

    Attempt(Walk walk) {
        this.walk = walk;
        lapStart = new double[walk.objective().dimension()];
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
        lapSteps = 0;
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
        boolean circling = isCircling(!progress && (convex || unsettled));
        return wall
                || far
                || circling
                || idleSteps > PATIENCE
                || (unsettled && !walk.objective().admits(point));
    }

    private boolean isCircling(boolean idle) {
        if (!idle) {
            lapSteps = 0;
            return false;
        }
        double[] now = walk.current().position();
        if (lapSteps++ == 0) {
            System.arraycopy(now, 0, lapStart, 0, now.length);
            lapLength = 0;
            return false;
        }
        lapLength += Vectors.distance(now, walk.trial().position());
        if (lapSteps <= LAP) {
            return false;
        }
        lapSteps = 0;
        return Vectors.distance(now, lapStart) < CIRCLING * lapLength;
    }

    void save(Map<String, double[]> arrays) {
        arrays.put("origin", origin.clone());
        arrays.put("attempt", new double[] {
            firstGradient,
            leastGradient,
            leastEnergy,
            firstCurvature,
            climbSteps,
            idleSteps,
            firstEnergy,
            lapSteps,
            lapLength
        });
        arrays.put("lap-start", lapStart.clone());
    }

    void restore(Map<String, double[]> arrays) {
        origin = Saved.array(arrays, "origin", lapStart.length).clone();
        double[] scalars = Saved.array(arrays, "attempt", 9);
        firstGradient = scalars[0];
        leastGradient = scalars[1];
        leastEnergy = scalars[2];
        firstCurvature = scalars[3];
        climbSteps = scalars[4];
        idleSteps = scalars[5];
        firstEnergy = scalars[6];
        lapSteps = scalars[7];
        lapLength = scalars[8];
        Saved.copy(arrays, "lap-start", lapStart);
    }
}
