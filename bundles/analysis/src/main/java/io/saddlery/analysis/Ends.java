package io.saddlery.analysis;

import io.saddlery.analysis.Probe.Pairs;

/**
 * The parts of the spectrum at one point that decide mu and L.
 *
 * @param position the point, in working coordinates
 * @param index the index that it should have
 * @param low the lowest index + 1 pairs, or all
 * @param top the highest pair
 */
record Ends(double[] position, int index, Pairs low, Pairs top) {
    /** The eigenvalues that bound the others, and the way in which each gets worse. */
    enum Edge {
        LOWEST(-1),
        LAST_NEGATIVE(1),
        FIRST_POSITIVE(-1),
        HIGHEST(1);

        final int worse;

        Edge(int worse) {
            this.worse = worse;
        }
    }

    /** Whether there is an eigenvalue of this kind. */
    boolean has(Edge edge) {
        return (edge == Edge.LOWEST || edge == Edge.LAST_NEGATIVE) ? index > 0 : index < low.values().length;
    }

    double value(Edge edge) {
        return edge == Edge.HIGHEST ? top.values()[0] : low.values()[place(edge)];
    }

    double[] vector(Edge edge) {
        return edge == Edge.HIGHEST ? top.vectors() : low.vector(place(edge));
    }

    private int place(Edge edge) {
        return edge == Edge.LOWEST ? 0 : edge == Edge.LAST_NEGATIVE ? index - 1 : index;
    }

    /** The smallest eigenvalue in size; not positive if the index is another. */
    double mu() {
        return Math.min(
                has(Edge.LAST_NEGATIVE) ? -value(Edge.LAST_NEGATIVE) : Double.POSITIVE_INFINITY,
                has(Edge.FIRST_POSITIVE) ? value(Edge.FIRST_POSITIVE) : Double.POSITIVE_INFINITY);
    }

    double largest() {
        return Math.max(Math.abs(value(Edge.LOWEST)), Math.abs(value(Edge.HIGHEST)));
    }
}
