package io.saddlery.api.landscape;

import io.saddlery.api.search.Evaluations;
import java.util.List;

/**
 * The graph of stationary points.
 *
 * @param ending why the exploration stopped
 * @param message the same for the user, with what it does and does not show
 * @param points by id, from 0
 * @param edges by parent and then child, each pair once
 * @param transitions one for each point of index 1, by id
 * @param searches how many searches the graph rests on
 * @param evaluations the calls that they made
 * @param seconds the time taken since the last start or resumption
 * @param details what later releases have added
 */
public record Landscape(
        Ending ending,
        String message,
        List<StationaryPoint> points,
        List<Edge> edges,
        List<Transition> transitions,
        long searches,
        Evaluations evaluations,
        double seconds,
        LandscapeDetails details) {

    /** Copies the lists. */
    public Landscape {
        points = List.copyOf(points);
        edges = List.copyOf(edges);
        transitions = List.copyOf(transitions);
    }

    /** A landscape with no details. */
    public Landscape(
            Ending ending,
            String message,
            List<StationaryPoint> points,
            List<Edge> edges,
            List<Transition> transitions,
            long searches,
            Evaluations evaluations,
            double seconds) {
        this(ending, message, points, edges, transitions, searches, evaluations, seconds, LandscapeDetails.NONE);
    }

    /** Whether it stopped because nothing new appeared. */
    public boolean finished() {
        return ending == Ending.FINISHED;
    }
}
