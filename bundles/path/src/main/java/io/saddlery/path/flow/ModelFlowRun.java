package io.saddlery.path.flow;

import io.saddlery.api.path.Departure;
import io.saddlery.api.path.FlowObserver;
import io.saddlery.api.path.FlowResult;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.solver.Objective;
import io.saddlery.path.model.ModelFlow;
import io.saddlery.path.model.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Follows the gradient flow of a costly energy on a model, and lets a search finish the last short stretch. */
public final class ModelFlowRun {
    /** A search that needs more than this for the last stretch has met noise. */
    private static final int LAST_STEPS = 100;

    /** If it moves this many of the problem's lengths, the path was not ending where it seemed to. */
    private static final double LAST_STRETCH = 2;

    private final SaddleSearch search;
    private final CountedCalls calls;
    private final Problem problem;
    private final SearchSettings settings;

    public ModelFlowRun(SaddleSearch search, Problem problem, SearchSettings settings) {
        this.search = search;
        calls = new CountedCalls(problem.interceptor());
        this.problem = problem.toBuilder().interceptor(calls).build();
        this.settings = settings.withRestarts(false)
                .withAnyIndex(false)
                .withMaxSteps(settings.maxSteps().orElse(LAST_STEPS));
    }

    /** A gradient norm that surely ends a search; 0 if the search is to decide. */
    public static double tolerance(Problem problem, SearchSettings settings) {
        OptionalDouble stated =
                settings.tolerance().isPresent() || settings.fmax().isPresent()
                        ? settings.tolerance()
                        : problem.defaults().tolerance();
        return DoubleStream.concat(stated.stream(), settings.fmax().stream())
                .min()
                .orElse(0);
    }

    /** The model begins with what the {@code earlier} calls show; they are in working coordinates. */
    public FlowResult run(Departure departure, ModelFlow.Pace pace, List<Sample> earlier, FlowObserver observer) {
        Objective objective = search.objective(problem, settings);
        double length = Arrays.stream(search.lengths(problem, settings)).min().orElseThrow();
        ModelFlow flow = new ModelFlow(
                objective, length, pace, objective.toWorking(problem.start()), departure.masses(), earlier);
        FlowResult.Ending ending = flow.follow(departure.direction(), tolerance(problem, settings), observer);
        if (ending == FlowResult.Ending.STOPPED || ending == FlowResult.Ending.LOST) {
            return new FlowEnd(ending, Optional.empty(), 0, calls.total());
        }
        Problem.Builder rest = problem.toBuilder().start(flow.position());
        flow.hessian().ifPresent(rest::hessianEstimate);
        SearchResult end = search.find(rest.build(), settings);
        boolean strayed = end.details().distance() > LAST_STRETCH * length;
        return new FlowEnd(strayed ? FlowResult.Ending.HANDED_OVER : ending, Optional.of(end), 0, calls.total());
    }
}
