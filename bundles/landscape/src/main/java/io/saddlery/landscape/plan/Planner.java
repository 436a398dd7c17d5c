package io.saddlery.landscape.plan;

import io.saddlery.landscape.graph.GraphBuilder;
import io.saddlery.landscape.graph.Placement;
import io.saddlery.landscape.task.Finding;
import io.saddlery.landscape.task.Job;
import io.saddlery.landscape.task.Outcome;
import io.saddlery.landscape.task.Task;
import java.util.List;

/**
 * Decides which searches to make. What it plans must depend only on what it is told, so that a landscape is the same on
 * any number of threads. None of its memory is stored: the searches that it returns are. It must follow up
 * sightings through {@link Confirmations}.
 */
public interface Planner {
    /** The searches to make from a new start, numbered on from the last one planned. */
    List<Task> afterStart(double[] position);

    /** The searches to add now that the next outcome in order is in the graph, where it added {@code newPoints}. */
    List<Task> afterSearch(Task task, Outcome outcome, Placement placement, List<Finding> newPoints);

    /** How many more searches it will plan if no new point appears. */
    long unplannedSearches();

    /** Makes planners. */
    interface Factory {
        /** A planner that goes on from what was found and what is left to do; both are empty in a new landscape. */
        Planner takeOver(Job job, GraphBuilder found, Agenda left);
    }
}
