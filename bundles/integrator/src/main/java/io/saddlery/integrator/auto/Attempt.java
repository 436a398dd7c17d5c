package io.saddlery.integrator.auto;

import io.saddlery.api.solver.Point;
import io.saddlery.api.solver.Walk;
import io.saddlery.integrator.Saved;
import io.saddlery.linalg.Vectors;
import java.util.Map;

/** Watches one unbroken path, and tells when it leads nowhere. */
final class Attempt {
    // In multiples of the problem's length plus |x|. A path whose gradient is falling may go the square of it.
    private static final double FAR = 1e3;
    // Unsettled steps without progress.
    private static final int PATIENCE = 30;

    // It is going in circles if, in this many of those, it gets no further than this share of the way it has walked.
    private static final int LAP = 12;
    private static final double CIRCLING = 0.15;

    // A path has plunged when its slope and its fall are this many times what the curvature at its start led one to
    // expect.
    private static final double PLUNGE = 1e4;

    // A step and a gradient below this share of the length and of the force are all but zero.
    private static final double ON_THE_SPOT = 1e-4;
    // Long steps at such a gradient, this many lengths away, are a drift along a tail.
    private static final double DRIFT = 10;
    // As a share of the length.
    private static final double FULL_STEP = 0.1;

    private final Walk walk;
    // A path from far out on a tail into a well plunges too. Until one has shown that there is no floor, they may fall
    // this far.
    private final double bottomless;
    private final double[] lapStart;
    private double[] origin;
    private double firstGradient;
    private double firstEnergy;
    // The gradient to expect within one length, from the gentlest first step of any path so far; 0 before the first.
    private double force;
    private boolean floorless;
    private double leastGradient;
    private double leastEnergy;
    private double idleSteps;
    private double driftSteps;
    private double fruitlessSteps;
    private double lapSteps;
    private double lapLength;

    Attempt(Walk walk, double bottomless) {
        this.bottomless = bottomless;
        this.walk = walk;
        lapStart = new double[walk.objective().dimension()];
        origin = new double[lapStart.length];
    }

    void begin() {
        origin = walk.current().position().clone();
        firstGradient = walk.current().gradientNorm();
        leastGradient = Double.POSITIVE_INFINITY;
        firstEnergy = walk.current().energy();
        leastEnergy = firstEnergy;
        driftSteps = 0;
        fruitlessSteps = 0;

        idleSteps = 0;
        lapSteps = 0;
    }

    /** Takes note of the step just made, and returns whether to give this path up. */
    boolean isLost(double topCurvature, boolean unsettled) {
        Point point = walk.current();
        if (leastGradient == Double.POSITIVE_INFINITY && idleSteps == 0) {
            double here = firstGradient
                    + walk.length()
                            * Vectors.distance(point.gradient(), walk.trial().gradient())
                            / lastStep();
            force = force > 0 && !(here < force) ? force : here;
        }
        boolean convex = topCurvature >= 0;
        // Any descent is progress towards a minimum; towards a saddle, creeping down a flat tail is not.
        double margin = walk.index() == 0 ? 0 : 1e-3 * Math.abs(firstEnergy - leastEnergy);
        boolean progress =
                !convex && (point.gradientNorm() < 0.9 * leastGradient || point.energy() < leastEnergy - margin);
        if (progress) {
            leastGradient = Math.min(leastGradient, point.gradientNorm());
            leastEnergy = Math.min(leastEnergy, point.energy());
        }
        // A step that the user has kept short counts as a part of one.
        double pace = Math.min(1, walk.maxMove().orElse(Double.POSITIVE_INFINITY) / (FULL_STEP * walk.length()));
        // Settled steps earn patience back, or a long and steady convergence would run out of it.
        idleSteps = progress ? 0 : convex || unsettled ? idleSteps + pace : Math.max(0, idleSteps - 0.25);
        double limit = convex || point.gradientNorm() >= firstGradient ? FAR : FAR * FAR;
        boolean far = Vectors.distance(point.position(), origin) > limit * (walk.length() + Vectors.norm(origin));
        boolean circling = isCircling(!progress && (convex || unsettled));
        boolean drifting = point.gradientNorm() < ON_THE_SPOT * force
                && Vectors.distance(point.position(), origin) > DRIFT * walk.length()
                && lastStep() > walk.length() / FAR;
        driftSteps += drifting ? pace : 0;
        fruitlessSteps = progress ? 0 : fruitlessSteps + pace;
        // Close to a stiff saddle in many unknowns, the gradient may stay level for many steps.
        boolean wandering = (circling || idleSteps > PATIENCE) && !(isOnTheSpot() && idleSteps < origin.length / 4.0);
        return driftSteps > 2 * PATIENCE + origin.length
                || hasFallenBy(floorless ? PLUNGE : bottomless)
                || far
                || wandering
                || fruitlessSteps > 10.0 * (PATIENCE + origin.length)
                || (unsettled && !walk.objective().admits(point));
    }

    /** Whether the path has plunged, as it does where the energy has no floor. */
    boolean hasFallenAway() {
        return hasFallenBy(PLUNGE);
    }

    private boolean hasFallenBy(double factor) {
        Point point = walk.current();
        return force > 0
                && point.energy() < firstEnergy - factor * force * walk.length()
                && point.gradientNorm() > factor * force;
    }

    /** Whether the last step was so short that only round-off or noise can be what holds the path up. */
    boolean isOnTheSpot() {
        return lastStep() < ON_THE_SPOT * walk.length() && walk.current().gradientNorm() < ON_THE_SPOT * force;
    }

    private double lastStep() {
        return Vectors.distance(walk.current().position(), walk.trial().position());
    }

    /** Takes note that the path is given up, and returns whether this or an earlier one ended in a plunge. */
    boolean end() {
        floorless |= hasFallenAway();
        return floorless;
    }

    boolean hasRunOff() {
        return Vectors.distance(walk.current().position(), origin) > DRIFT * walk.length();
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
        lapLength += lastStep();
        if (lapSteps <= LAP) {
            return false;
        }
        lapSteps = 0;
        return Vectors.distance(now, lapStart) < CIRCLING * lapLength;
    }

    void save(Map<String, double[]> arrays) {
        arrays.put("origin", origin.clone());
        // The two zeros keep the layout of earlier releases.
        arrays.put("attempt", new double[] {
            firstGradient, leastGradient, leastEnergy, 0, 0, idleSteps, firstEnergy, lapSteps, lapLength
        });
        arrays.put("lap-start", lapStart.clone());
        arrays.put("scale", new double[] {force, driftSteps, fruitlessSteps, floorless ? 1 : 0});
    }

    void restore(Map<String, double[]> arrays) {
        origin = Saved.array(arrays, "origin", lapStart.length).clone();
        double[] scalars = Saved.array(arrays, "attempt", 9);
        firstGradient = scalars[0];
        leastGradient = scalars[1];
        leastEnergy = scalars[2];

        idleSteps = scalars[5];
        firstEnergy = scalars[6];
        lapSteps = scalars[7];
        lapLength = scalars[8];
        Saved.copy(arrays, "lap-start", lapStart);
        double[] scale = arrays.getOrDefault("scale", new double[4]);
        force = scale[0];
        driftSteps = scale[1];
        fruitlessSteps = scale[2];
        floorless = scale[3] > 0;
    }
}
