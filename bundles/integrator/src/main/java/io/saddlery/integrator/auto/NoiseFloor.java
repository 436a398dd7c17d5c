package io.saddlery.integrator.auto;

import io.saddlery.api.solver.Point;
import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Vectors;
import java.util.Locale;
import java.util.Map;

/**
 * Tells when the noise in a costly energy's gradient is what holds a search up, and ends it there. Otherwise the noise
 * would pass for a lost path, and the search would leave the saddle that it has found.
 */
final class NoiseFloor {
    /** The noise is measured, at one call, after this many steps below this share of the length that brought no progress. */
    private static final int IDLE_STEPS = 3;

    private static final double SHORT = 0.15;
    private static final double PROGRESS = 0.9;
    /** Over this share of the length, the true gradient does not change. */
    private static final double NO_MOVE = 1e-7;
    /** A gradient within this many times the noise is mostly noise, and gets this many steps to fall below the tolerance. */
    private static final double WITHIN = 2.5;

    private static final int MOST_STEPS_WITHIN = 10;
    private static final String SAVED = "noise";

    private final Walk walk;
    private double level = Double.NaN;
    private double least = Double.POSITIVE_INFINITY;
    private int idle;
    private int stepsWithin;

    NoiseFloor(Walk walk) {
        this.walk = walk;
    }

    /** Whether a change of the gradient of this norm may be nothing but noise. */
    boolean hides(double change) {
        return change < WITHIN * level;
    }

    /** Takes note of the step just made, and returns whether the gradient is down to the noise. */
    boolean isReached() {
        if (!walk.costly() || walk.tolerance() == 0) {
            return false;
        }
        double norm = walk.current().gradientNorm();
        double step = Vectors.distance(walk.current().position(), walk.trial().position());
        idle = norm > PROGRESS * least && step < SHORT * walk.length() ? idle + 1 : 0;
        least = step < SHORT * walk.length() ? Math.min(least, norm) : norm;
        if (idle >= IDLE_STEPS && Double.isNaN(level)) {
            level = measure();
        }
        if (hides(norm) && ++stepsWithin > MOST_STEPS_WITHIN) {
            walk.stall(String.format(
                    Locale.ROOT,
                    "The gradient has noise of norm about %.1g, so no step can lower it any further. Give a `tolerance` of"
                            + " at least %.1g, or have the energy computed more precisely.",
                    level,
                    WITHIN * level));
        }
        return hides(norm);
    }

    private double measure() {
        Point beside = walk.objective().newPoint();
        double[] nudge = Vectors.gaussian(beside.position().length, walk.random());
        Vectors.move(
                walk.current().position(), NO_MOVE * walk.length() / Vectors.norm(nudge), nudge, beside.position());
        return walk.objective().evaluate(beside)
                ? Vectors.distance(beside.gradient(), walk.current().gradient()) / Math.sqrt(2)
                : 0;
    }

    void save(Map<String, double[]> arrays) {
        arrays.put(SAVED, new double[] {level, least, idle, stepsWithin});
    }

    void restore(Map<String, double[]> arrays) {
        double[] saved = arrays.get(SAVED);
        if (saved != null) {
            level = saved[0];
            least = saved[1];
            idle = (int) saved[2];
            stepsWithin = (int) saved[3];
        }
    }
}
