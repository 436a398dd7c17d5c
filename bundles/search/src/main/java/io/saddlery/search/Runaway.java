package io.saddlery.search;

import io.saddlery.api.solver.Point;
import java.util.Locale;

/**
 * Tells when a method that has no safeguards of its own has left for good.
 *
 * @param firstGradient the gradient's norm where the method began
 */
record Runaway(double firstGradient) {
    /** In multiples of the start's size plus the problem's length: too far at any slope, and too far if it is steep. */
    private static final double FAR = 1e4;

    private static final double FAR_IF_STEEP = 10;
    private static final double STEEP = 1e10;

    /** A gradient may grow by any factor on the way up from a minimum, so growth counts only together with distance. */
    void check(SearchWalk walk) {
        Point point = walk.current();
        if (point.gradientNorm() <= firstGradient) {
            return;
        }
        double distance = walk.distanceFromStart();
        double limit = point.gradientNorm() > STEEP * firstGradient ? FAR_IF_STEEP : FAR;
        if (distance > limit * walk.sizeOfStart() && distance > limit * walk.length()) {
            walk.giveUp(String.format(
                    Locale.ROOT,
                    "The search ran away: after %d steps it is %.2g from the start, and the gradient norm has grown from %.2g to %.2g."
                            + " Try a smaller `step`, a start nearer the saddle, another `index`, or `method` auto.",
                    walk.steps(),
                    distance,
                    firstGradient,
                    point.gradientNorm()));
        }
    }
}
