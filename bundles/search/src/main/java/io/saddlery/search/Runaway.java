package io.saddlery.search;

import io.saddlery.api.solver.Point;
import io.saddlery.linalg.Vectors;
import java.util.Locale;

/** Tells when a method that has no safeguards of its own has left for good. */
final class Runaway {
    private static final double FAR = 1e4;
    private static final double STEEP = 1e10;

    private final double[] start;
    private final double size;
    private final double firstGradient;

    Runaway(double[] start, double firstGradient) {
        this.start = start;
        this.firstGradient = firstGradient;
        size = 1 + Vectors.norm(start);
    }

    double firstGradient() {
        return firstGradient;
    }

    /** A gradient may grow by any factor on the way up from a minimum, so growth counts only together with distance. */
    void check(SearchWalk walk) {
        Point point = walk.current();
        if (point.gradientNorm() <= firstGradient) {
            return;
        }
        double distance = Vectors.distance(point.position(), start);
        if (distance > FAR * size || (distance > size && point.gradientNorm() > STEEP * firstGradient + STEEP)) {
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
