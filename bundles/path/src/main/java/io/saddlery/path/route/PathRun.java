package io.saddlery.path.route;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.landscape.Ending;
import io.saddlery.api.path.Flows;
import io.saddlery.api.path.Leg;
import io.saddlery.api.path.PathGoal;
import io.saddlery.api.path.PathObserver;
import io.saddlery.api.path.PathProgress;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.path.RoutePoint;
import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.SearchState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One descent or connection: runs its stages, and turns whatever happens into a result. */
public final class PathRun implements PathProgress {
    private record Result(
            Ending ending,
            boolean complete,
            String message,
            List<RoutePoint> route,
            List<Leg> legs,
            boolean massWeighted,
            Evaluations search,
            Evaluations verification,
            Evaluations descent,
            double seconds)
            implements PathResult {
        @Override
        public PathResult withMessage(String reworded) {
            return new Result(
                    ending, complete, reworded, route, legs, massWeighted, search, verification, descent, seconds);
        }
    }

    private final SaddleSearch search;
    private final Flows flows;
    private final Problem problem;
    private final PathGoal wanted;
    private final SearchSettings settings;
    private final PathObserver observer;
    private final Meter meter;
    private final Network network = new Network();
    private final List<double[]> ends;
    private final long began = System.nanoTime();
    private String stage = "measuring the problem";

    /** Checks the ends, at no call of the energy. */
    public PathRun(
            SaddleSearch search,
            Flows flows,
            Problem given,
            PathGoal wanted,
            SearchSettings settings,
            PathObserver observer) {
        this.search = search;
        this.flows = flows;
        this.wanted = wanted;
        this.observer = observer;
        ends = Ends.of(given, wanted);
        meter = new Meter(
                given.interceptor(),
                given.defaults().costly(),
                settings.maxCalls().orElse(Long.MAX_VALUE),
                this::checkInterruption,
                () -> observer.onProgress(this));
        problem = given.toBuilder()
                .start(ends.get(0))
                .index(0)
                .directions(List.of())
                .interceptor(meter)
                .build();
        // The meter keeps the budget, and each search has an index and directions of its own.
        Map<String, String> own = new TreeMap<>(settings.toMap());
        own.keySet().removeAll(Set.of("max-calls", "any-index", "random-directions"));
        this.settings = SearchSettings.fromMap(own);
    }

    /** Goes on from a snapshot instead of beginning. */
    public PathRun restore(SearchState state) {
        StoredArrays in = new StoredArrays(state.arrays(), "");
        network.restore(in);
        meter.restore(in);
        if (network.minima.stream().anyMatch(minimum -> minimum.position().length != problem.start().length)) {
            throw new InvalidInputException("The saved path does not fit this problem: its points differ in size.");
        }
        return this;
    }

    public PathResult run() {
        Terrain terrain = null;
        Goal goal = null;
        Halt halt = null;
        try {
            if (network.lengths.length == 0) {
                network.lengths = search.lengths(problem, settings);
                meter.endStage();
            }
            terrain = new Terrain(problem, settings, search, meter, network.lengths);
            goal = ends.size() == 1
                    ? new Descents(terrain, flows, network)
                    : new Connection(terrain, flows, network, ends, wanted);
            runStages(goal);
        } catch (InvalidInputException misuse) {
            throw misuse;
        } catch (RuntimeException | LinkageError | StackOverflowError thrown) {
            halt = asHalt(thrown);
        }
        observer.onProgress(this);
        return result(terrain, goal, halt);
    }

    private void runStages(Goal goal) {
        for (Optional<Goal.Stage> next = goal.next(); next.isPresent(); next = goal.next()) {
            stage = next.get().name();
            checkInterruption();
            next.get().work().run();
            meter.endStage();
            observer.onProgress(this);
        }
    }

    private Halt asHalt(Throwable thrown) {
        try {
            // A removed bundle's classes throw too, and so does a socket that was closed to cancel.
            checkInterruption();
        } catch (Halt halt) {
            return halt;
        }
        return thrown instanceof Halt halt
                ? halt
                : new Halt(
                        PathResult.Ending.FAILED,
                        "The run ended after " + thrown.getClass().getSimpleName() + ": " + thrown.getMessage());
    }

    private void checkInterruption() {
        if (observer.cancelled() || Thread.currentThread().isInterrupted()) {
            throw new Halt(PathResult.Ending.CANCELLED, "The run was stopped; this is what it had found.");
        }
        Optional<Plugin<EnergyFactory>> plugin = problem.plugin();
        if (plugin.isPresent() && !plugin.get().available()) {
            throw new Halt(
                    PathResult.Ending.FAILED, "The energy " + plugin.get().name() + " was removed or replaced.");
        }
    }

    private PathResult result(@Nullable Terrain terrain, @Nullable Goal goal, @Nullable Halt halt) {
        boolean reached = goal != null && goal.isReached();
        List<String> remarks = new ArrayList<>();
        if (halt != null) {
            remarks.add(halt.reason);
        }
        List<RoutePoint> points = List.of();
        List<Leg> legs = List.of();
        if (terrain != null && goal != null) {
            RouteLayout route = new RouteLayout(terrain, network.minima);
            goal.layOut(route);
            remarks.addAll(goal.remarks(route, halt == null));
            remarks.addAll(RouteRemarks.on(route));
            points = List.copyOf(route.points);
            legs = List.copyOf(route.legs);
        }
        if (network.lengths.length > 1) {
            remarks.add("The unknowns differ widely in length, so the flow is that of rescaled ones.");
        }
        return new Result(
                halt != null ? halt.ending : reached ? PathResult.Ending.COMPLETE : PathResult.Ending.INCOMPLETE,
                reached,
                String.join(" ", remarks),
                points,
                legs,
                terrain != null && !terrain.rescaled && terrain.masses.length > 0,
                meter.search(),
                meter.verification(),
                meter.descent(),
                (System.nanoTime() - began) / 1e9);
    }

    @Override
    public String stage() {
        return stage;
    }

    @Override
    public long calls() {
        return meter.total().total();
    }

    @Override
    public int saddles() {
        return (int) network.saddles.stream()
                .filter(saddle -> saddle.sides().size() == 2)
                .count();
    }

    @Override
    public SearchState snapshot() {
        StoredArrays out = new StoredArrays(new TreeMap<>(), "");
        network.save(out);
        meter.save(out);
        return new SearchState(calls(), meter.total(), out.arrays());
    }
}
