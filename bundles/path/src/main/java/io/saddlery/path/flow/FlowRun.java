package io.saddlery.path.flow;

import io.saddlery.api.path.Departure;
import io.saddlery.api.path.FlowObserver;
import io.saddlery.api.path.FlowResult;
import io.saddlery.api.path.FlowResult.Ending;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.DistanceLimit;
import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.QuadraticReach;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Follows the flow from beside a saddle until it rests, and lets a search finish the last short stretch. */
final class FlowRun {
    /** The first move off a saddle, as a share of its reach. */
    private static final double NUDGE = 0.1;
    /** The error per unit length on the way from index 1 to a minimum, which barriers rest on. */
    private static final double FINE_ACCURACY = 1e-3;

    private static final int FINE_STEPS = 5000;
    private static final double ACCURACY = 2e-2;
    private static final int STEPS = 600;
    /** A path is handed to the search this near its end, as a share of its extent. */
    private static final double HAND_OVER = 2e-3;
    /** The search may then move this far; any further, and the path was not ending where it seemed to. */
    private static final double LAST_STRETCH = 2e-2;
    /** A path this many reaches long is falling without end. */
    private static final double BOTTOMLESS = 1e9;

    private static final int STEPS_PER_ADMISSION = 8;

    private final SaddleSearch search;
    private final CountedCalls calls;
    private final Problem problem;
    private final SearchSettings settings;
    private final Departure departure;
    private final FlowObserver observer;
    /** The view in which searches measure. */
    private final Objective plain;
    /** The view in which the path is steepest: the same one, unless there are masses. */
    private final Objective objective;

    private final Blocks blocks;
    private int keptUphill;

    FlowRun(
            Kernels kernels,
            SaddleSearch search,
            Problem problem,
            SearchSettings settings,
            Departure departure,
            FlowObserver observer) {
        this.search = search;
        calls = new CountedCalls(problem.interceptor());
        this.problem = problem.toBuilder().interceptor(calls).build();
        // A search that may start afresh would not say where the path ends.
        this.settings = settings.withRestarts(false).withAnyIndex(false);
        this.departure = departure;
        this.observer = observer;
        plain = search.objective(this.problem, settings);
        objective = departure.masses().length == 0 ? plain : search.objective(weighted(), settings);
        blocks = new Blocks(kernels, objective.dimension(), 1);
    }

    /** An unknown counts with the weight (shortest length / its length)^2, which is to go as its mass. */
    private Problem weighted() {
        double shortest = Arrays.stream(search.lengths(problem, settings)).min().orElseThrow();
        double heaviest = Arrays.stream(departure.masses()).max().orElseThrow();
        return problem.toBuilder()
                .lengths(Arrays.stream(departure.masses())
                        .map(mass -> shortest * Math.sqrt(heaviest / mass))
                        .toArray())
                .build();
    }

    FlowResult run() {
        try {
            return leave();
        } catch (NotFiniteException e) {
            return ended(Ending.LOST, null);
        }
    }

    private FlowResult leave() {
        Point point = objective.newPoint();
        blocks.copy(objective.toWorking(problem.start()), 0, point.position(), 0, 1);
        objective.evaluate(point);
        double[] direction = objective.toWorking(departure.direction());
        blocks.scale(1 / Vectors.norm(direction), direction, 0);
        double length = Arrays.stream(problem.lengths()).min().orElse(1);
        double reach = QuadraticReach.along(objective, point, direction, length);
        Vectors.move(point.position(), NUDGE * reach, direction, point.position());
        if (!objective.evaluate(point)) {
            return ended(Ending.LOST, null);
        }
        List<double[]> uphill =
                problem.directions().stream().map(objective::toWorking).toList();
        double accuracy = uphill.isEmpty() ? FINE_ACCURACY : ACCURACY;
        SplittableRandom random = new SplittableRandom(settings.seed());
        return follow(new Flow(objective, blocks, random, point, uphill, reach, accuracy), reach);
    }

    private FlowResult follow(Flow flow, double reach) {
        boolean fine = problem.index() == 0;
        double near = HAND_OVER;
        for (int steps = 1; steps <= (fine ? FINE_STEPS : STEPS) && flow.step(); steps++) {
            keptUphill = flow.directions().count();
            double[] position = objective.toUser(flow.current().position());
            if (observer.stopsAt(position, flow.current().energy(), flow.toGo())) {
                return ended(Ending.STOPPED, null);
            }
            if (flow.toGo() <= near * flow.extent()) {
                double[] here = plain.toWorking(objective.toUser(flow.current().position()));
                double extent = Math.max(flow.extent(), Vectors.distance(here, plain.toWorking(problem.start())));
                DistanceLimit limit = new DistanceLimit(here, LAST_STRETCH * extent);
                SearchResult end = finish(flow, limit);
                if (end.status() != Status.CANCELLED || !limit.cancelled()) {
                    return ended(Ending.RESTED, end);
                }
                near /= 8;
            } else if (flow.extent() > BOTTOMLESS * reach
                    || (steps % STEPS_PER_ADMISSION == 0 && !objective.admits(flow.current()))) {
                return ended(Ending.LOST, null);
            }
        }
        return fine ? ended(Ending.HANDED_OVER, finish(flow, progress -> {})) : ended(Ending.LOST, null);
    }

    private SearchResult finish(Flow flow, SearchObserver limit) {
        UphillDirections directions = flow.directions();
        List<double[]> uphill = new ArrayList<>();
        for (int j = 0; j < directions.count(); j++) {
            uphill.add(objective.toUserDirection(directions.vectors(), j));
        }
        Problem rest = problem.toBuilder()
                .start(objective.toUser(flow.current().position()))
                .index(directions.count())
                .directions(uphill)
                .build();
        return search.find(rest, settings, limit);
    }

    private FlowResult ended(Ending ending, @Nullable SearchResult end) {
        return new FlowEnd(ending, Optional.ofNullable(end), keptUphill, calls.total());
    }
}
