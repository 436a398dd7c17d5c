package io.saddlery.api.energy;

import io.saddlery.api.InvalidInputException;

/**
 * One axis of a {@link Grid}.
 *
 * @param name what formulas call its coordinate
 * @param from the lower end
 * @param to the upper end
 * @param points the number of nodes that hold unknowns
 * @param ends what holds at the two ends
 */
public record Axis(String name, double from, double to, int points, Ends ends) {
    /** The kinds of end, which also say where the nodes lie. */
    public enum Ends {
        /** The values at the ends are given, and the nodes lie evenly between them. */
        DIRICHLET,
        /** Nothing flows through the ends, and the nodes are the centres of equal cells. */
        NEUMANN,
        /** The ends are joined, and the first node lies at the lower one. */
        PERIODIC
    }

    /** Checks that it has a length and a node. */
    public Axis {
        if (!(to > from) || !Double.isFinite(to - from) || points < 1) {
            throw new InvalidInputException(
                    "The axis " + name + " must run from a lower end to a higher one, and have at least one point.");
        }
    }

    /** The distance between two nodes, h. */
    public double spacing() {
        return (to - from) / (ends == Ends.DIRICHLET ? points + 1.0 : points);
    }

    /** The coordinate of a node, counted from 0. */
    public double coordinate(int node) {
        double first = ends == Ends.DIRICHLET ? 1 : ends == Ends.NEUMANN ? 0.5 : 0;
        return from + (first + node) * spacing();
    }
}
