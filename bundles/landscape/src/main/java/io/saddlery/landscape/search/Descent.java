package io.saddlery.landscape.search;

import io.saddlery.api.path.FlowObserver;
import io.saddlery.api.path.FlowResult;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.landscape.task.Finding;
import io.saddlery.landscape.task.Task;
import io.saddlery.linalg.DistanceLimit;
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

    /** A path is stopped this share of its way short of its end. Any sooner, and known points go unrecognised. */
    private static final double ARRIVED = 5e-3;
    /** The search that confirms a sighting may move this share of the way; any further, and the path was not ending. */
    private static final double LAST_STRETCH = 3e-2;

    private static final FlowObserver TO_THE_END = (position, energy, toGo) -> false;

    private final TaskRun run;
    private final Objective objective;
    private final Task task;
    private final double[] origin;
    private double[] latest;
    private double latestToGo;

    Descent(TaskRun run) {
        this.run = run;
        objective = run.objective;
        task = run.task;
        origin = objective.toWorking(task.position());
        latest = task.position();
    }

    /** Returns the distance to where the path ends, or 0 if it reaches no point of lower index. */
    double run() {
        return leaveOrigin(this::hasArrived);
    }

    /** Goes on from where {@link #run} stopped, and returns the same. */
    double confirm(Task.Lead lead) {
        Finding sighting = lead.sighting();
        DistanceLimit limit =
                new DistanceLimit(objective.toWorking(sighting.position()), LAST_STRETCH * lead.descent());
        SearchResult end = run.find(sighting.position(), sighting.index(), List.of(), run.job.search(), limit);
        return end.status() == Status.CANCELLED ? leaveOrigin(TO_THE_END) : goOnFrom(end);
    }

    private boolean hasArrived(double[] position, double energy, double toGo) {
        latest = position;
        latestToGo = toGo;
        return Double.isFinite(toGo) && toGo <= ARRIVED * distanceTo(position);
    }

    private double leaveOrigin(FlowObserver observer) {
        Spectrum spectrum = run.spectrumAtOrigin().orElse(null);
        if (spectrum == null) {
            return 0;
        }
        List<double[]> unstable = run.eigenvectors(spectrum, task.index());
        double[] direction = run.combination(unstable, task.weights());
        FlowResult flow = run.follow(task.position(), direction, without(direction, unstable), observer);
        if (flow.ending() != FlowResult.Ending.STOPPED) {
            return goOnFrom(restOf(flow));
        }
        Point last = run.pointAt(latest);
        double energy = objective.hasEnergy() ? last.energy() : Double.NaN;
        run.sight(Finding.sighting(latest, energy, last.gradientNorm(), flow.uphill(), latestToGo));
        return distanceTo(latest);
    }

    private double goOnFrom(@Nullable SearchResult rest) {
        SearchResult end = rest;
        for (int escapes = 0; end != null && run.keep(end); escapes++) {
            Spectrum there = end.spectrum().orElseThrow();
            if (there.index() < task.index()) {
                return distanceTo(end.position());
            }
            // Any disturbance would lead on from here, so the path does too.
            List<double[]> lowest = run.eigenvectors(there, task.index());
            end = escapes == ESCAPES
                    ? null
                    : restOf(run.follow(end.position(), lowest.remove(task.index() - 1), lowest, TO_THE_END));
        }
        return 0;
    }

    /** The search at the end of a flow, if it came to rest. */
    private @Nullable SearchResult restOf(FlowResult flow) {
        if (flow.ending() == FlowResult.Ending.RESTED) {
            return flow.end().orElseThrow();
        }
        // The minimum below a path that is too stiff to follow is worth having, though no edge may claim it.
        flow.end().ifPresent(run::keep);
        return null;
    }

    private double distanceTo(double[] position) {
        return Vectors.distance(origin, objective.toWorking(position));
    }

    /** What is left of the span of orthonormal vectors without a unit direction in it. */
    static List<double[]> without(double[] direction, List<double[]> vectors) {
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
