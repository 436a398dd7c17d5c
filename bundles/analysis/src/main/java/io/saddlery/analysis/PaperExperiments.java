package io.saddlery.analysis;

import io.saddlery.api.analysis.PaperResult;
import io.saddlery.api.analysis.PaperResult.Example;
import io.saddlery.api.analysis.PaperResult.Run;
import io.saddlery.api.analysis.RateAnalysis;
import io.saddlery.api.analysis.RateOptions;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchSettings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Section 6 of the paper. The energies bring its starts, steps and indices as their defaults. */
final class PaperExperiments {
    static final double TARGET_DISTANCE = 1e-8;

    private static final double[] PRINTED_KAPPAS = {11.56, 26.35, 46.38};

    private final RateAnalysis analysis;
    private final Catalog catalog;
    private final SearchSettings common;
    private final SearchObserver observer;

    private record Plan(String label, EnergyRequest request, String solver, int sweeps, OptionalDouble printedKappa) {}

    PaperExperiments(RateAnalysis analysis, Catalog catalog, SearchSettings common, SearchObserver observer) {
        this.analysis = analysis;
        this.catalog = catalog;
        this.common = common;
        this.observer = observer;
    }

    PaperResult run() {
        ExecutorService pool = Executors.newFixedThreadPool(common.threads());
        try {
            // The longest runs go first, so that no core is left waiting at the end.
            List<Future<Run>> rosenbrock = submit(pool, solvers("rosenbrock"));
            List<Future<Run>> biggs = submit(pool, solvers("biggs"));
            List<Future<Run>> powell = submit(pool, powellCases());
            List<Example> examples = List.of(
                    new Example("powell", "Example 1: the local curvature", await(powell)),
                    new Example("biggs", "Example 2: the accuracy of the eigenvectors", await(biggs)),
                    new Example("rosenbrock", "Example 3: 400 dimensions", await(rosenbrock)));
            return new PaperResult(examples, PaperClaims.of(examples));
        } finally {
            pool.shutdownNow();
        }
    }

    private static List<Plan> powellCases() {
        return IntStream.rangeClosed(1, PRINTED_KAPPAS.length)
                .mapToObj(n -> new Plan(
                        "case " + n,
                        EnergyRequest.of("powell").with("case", Integer.toString(n)),
                        "sirqit",
                        1,
                        OptionalDouble.of(PRINTED_KAPPAS[n - 1])))
                .toList();
    }

    /** In the order of rising accuracy, as the paper ranks them. */
    private static List<Plan> solvers(String energy) {
        return Stream.of("sirqit", "lobpcg")
                .flatMap(solver -> Stream.of(1, 5)
                        .map(sweeps -> new Plan(
                                solver.toUpperCase(Locale.ROOT) + "(" + sweeps + ")",
                                EnergyRequest.of(energy),
                                solver,
                                sweeps,
                                OptionalDouble.empty())))
                .toList();
    }

    private List<Future<Run>> submit(ExecutorService pool, List<Plan> plans) {
        Deque<Future<Run>> runs = new ArrayDeque<>();
        for (int i = plans.size() - 1; i >= 0; i--) {
            Plan plan = plans.get(i);
            runs.addFirst(pool.submit(() -> run(plan)));
        }
        return List.copyOf(runs);
    }

    private Run run(Plan plan) {
        SearchSettings settings = SearchSettings.DEFAULT
                .withMethod(Study.ALGORITHM_ONE)
                .withEigenSolver(plan.solver())
                .withSweeps(plan.sweeps())
                .withSeed(common.seed());
        try (Problem problem = catalog.problem(plan.request()).build()) {
            RateResult rate = analysis.measure(problem, settings, RateOptions.DEFAULT.withTrial(false), observer);
            long[] steps = rate.trace().steps();
            double[] distances = rate.trace().column(RunMonitor.DISTANCE);
            OptionalLong arrival = IntStream.range(0, steps.length)
                    .filter(row -> distances[row] < TARGET_DISTANCE)
                    .mapToLong(row -> steps[row])
                    .findFirst();
            return new Run(plan.label(), plan.request(), settings, plan.printedKappa(), arrival, rate);
        }
    }

    private static List<Run> await(List<Future<Run>> futures) {
        List<Run> runs = new ArrayList<>();
        try {
            for (Future<Run> future : futures) {
                runs.add(future.get());
            }
            return runs;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The experiments were cancelled.");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
