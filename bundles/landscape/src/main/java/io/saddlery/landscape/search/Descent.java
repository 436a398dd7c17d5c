package io.saddlery.landscape.search;

import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.landscape.task.Task;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Leaves a saddle along an unstable direction and follows the dynamics down. Only this kind of search makes edges. */
final class Descent {
    /** The first move off a saddle, as a share of its reach. */
    private static final double NUDGE = 0.02;
    /** The error per unit length on the way from index 1 to a minimum, which barriers rest on. */
    private static final double FINE_ACCURACY = 1e-3;

    private static final int FINE_STEPS = 5000;
    private static final double ACCURACY = 2e-2;
    private static final int STEPS = 600;
    /** A path is handed to the search this near its end, as a share of its extent. */
    private static final double HAND_OVER = 2e-3;
    /** The search may then move this far; any further, and the path was not ending where it seemed to. */
    private static final double LAST_STRETCH = 2e-2;
    /** How often a descent goes on from a point at which symmetry held it. */
    private static final int ESCAPES = 4;
    /** A path this many reaches long is falling without end. */
    private static final double BOTTOMLESS = 1e9;

    private static final int STEPS_PER_ADMISSION = 8;

    private final TaskRun run;
    private final Objective objective;
    private final Task task;

    Descent(TaskRun run) {
        this.run = run;
        objective = run.objective;
        task = run.task;
    }

    /** Returns the distance to the point of lower index where the path ends, or 0 if it reaches none. */
    double run() {
        Spectrum spectrum = run.spectrumAtOrigin().orElse(null);
        if (spectrum == null) {
            return 0;
        }
        List<double[]> unstable = run.eigenvectors(spectrum, task.index());
        double[] direction = run.combination(unstable, task.weights());
        SearchResult end = leave(task.position(), direction, without(direction, unstable));
        for (int escapes = 0; end != null && run.keep(end); escapes++) {
            Spectrum there = end.spectrum().orElseThrow();
            if (there.index() < task.index()) {
                return Vectors.distance(objective.toWorking(task.position()), objective.toWorking(end.position()));
            }
            // Any disturbance would lead on from here, so the path does too.
            List<double[]> lowest = run.eigenvectors(there, task.index());
            end = escapes == ESCAPES ? null : leave(end.position(), lowest.remove(task.index() - 1), lowest);
        }
        return 0;
    }

    /** Follows the flow from beside a saddle until it rests, and lets the search finish the last short stretch. */
    private @Nullable SearchResult leave(double[] saddle, double[] direction, List<double[]> uphill) {
        Point point = run.pointAt(saddle);
        double reach = QuadraticReach.along(run, point, direction);
        if (!run.move(point, NUDGE * reach, direction)) {
            return null;
        }
        boolean fine = uphill.isEmpty();
        Flow flow = new Flow(run, point, uphill, reach, fine ? FINE_ACCURACY : ACCURACY);
        double near = HAND_OVER;
        for (int steps = 1; steps <= (fine ? FINE_STEPS : STEPS) && flow.step(); steps++) {
            if (flow.restsWithin(near * flow.extent())) {
                SearchResult end =
                        finish(flow, new DistanceLimit(flow.current().position(), LAST_STRETCH * flow.extent()));
                if (end.status() != Status.CANCELLED) {
                    return end;
                }
                near /= 8;
            } else if (flow.extent() > BOTTOMLESS * reach
                    || (steps % STEPS_PER_ADMISSION == 0 && !objective.admits(flow.current()))) {
                return null;
            }
        }
        if (fine) {
            // Too stiff to follow to the end. The minimum is worth having, though no edge may claim it.
            run.keep(finish(flow, progress -> {}));
        }
        return null;
    }

    private SearchResult finish(Flow flow, SearchObserver observer) {
        UphillDirections directions = flow.directions();
        List<double[]> uphill = new ArrayList<>();
        for (int j = 0; j < directions.count(); j++) {
            uphill.add(objective.toUserDirection(directions.vectors(), j));
        }
        double[] position = objective.toUser(flow.current().position());
        return run.find(position, directions.count(), uphill, run.job.search(), observer);
    }

    /** What is left of the span of orthonormal vectors without a unit direction in it. */
    private static List<double[]> without(double[] direction, List<double[]> vectors) {
        List<double[]> rest = new ArrayList<>(vectors);
        rest.remove(Collections.max(vectors, Comparator.comparingDouble(v -> Math.abs(Vectors.dot(v, direction)))));
        rest.replaceAll(vector -> {
            double[] across = new double[vector.length];
            Vectors.move(vector, -Vectors.dot(vector, direction), direction, across);
            return across;
        });
        return rest;
    }
}
