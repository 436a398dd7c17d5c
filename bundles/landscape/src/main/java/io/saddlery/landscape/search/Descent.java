package io.saddlery.landscape.search;

import io.saddlery.api.path.FlowResult;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.solver.Objective;
import io.saddlery.landscape.task.Task;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Leaves a saddle along an unstable direction and follows the dynamics down. Only this kind of search makes edges. */
final class Descent {
    /** How often a descent goes on from a point at which symmetry held it. */
    private static final int ESCAPES = 4;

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

    /** The search at the end of the flow from beside a saddle, if it comes to rest. */
    private @Nullable SearchResult leave(double[] saddle, double[] direction, List<double[]> uphill) {
        FlowResult flow = run.follow(saddle, direction, uphill, (position, energy, toGo) -> false);
        if (flow.ending() == FlowResult.Ending.RESTED) {
            return flow.end().orElseThrow();
        }
        // The minimum below a path that is too stiff to follow is worth having, though no edge may claim it.
        flow.end().ifPresent(run::keep);
        return null;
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
