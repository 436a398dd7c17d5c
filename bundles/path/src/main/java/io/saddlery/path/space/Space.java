package io.saddlery.path.space;

import io.saddlery.api.path.Leg;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/** The geometry of one problem's points, all in the user's coordinates. */
public interface Space {
    /** The symmetry that brings x nearest to another point, among those that do not tell the two ends apart. */
    UnaryOperator<double[]> matching(double[] x, double[] onto);

    /** How far apart two points lie as they are. For atoms it is the largest move of one. */
    double apart(double[] a, double[] b);

    /** Whether two points are molecules with different bonds, none of which is in doubt. */
    default boolean isPlainReaction(double[] a, double[] b) {
        return false;
    }

    /** Whether two stationary points count as one. */
    boolean same(Well a, Well b);

    /** How a descent that has converged on one minimum has met another, if it has. */
    default Leg.Arrival arrival(Well reached, Well known) {
        return same(reached, known) ? Leg.Arrival.CONVERGED : Leg.Arrival.NONE;
    }

    /** Whether a descent at x may stop short of a minimum because of its bonds. */
    default boolean hasBondsOf(double[] x, Well minimum) {
        return false;
    }

    /** Whether the first path between two minima is only one of several that are about as short. */
    default boolean hasManyWays() {
        return false;
    }

    /** How hard it is likely to be to join two minima. */
    double gap(double[] a, double[] b);

    /** A lower bound of {@link #gap} that is quick to find. */
    default double leastGap(double[] a, double[] b) {
        return gap(a, b);
    }

    /** Points from one minimum to a copy of another, evenly spaced. Each attempt after the first goes another way. */
    List<double[]> path(double[] from, double[] to, int attempt, RandomGenerator random);
}
