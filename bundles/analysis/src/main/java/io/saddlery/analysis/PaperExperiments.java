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
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;

/** Section 6 of the paper. The energies bring its starts, steps and indices as their defaults. */
final class PaperExperiments {
    static final double TARGET_DISTANCE = 1e-8;

    private static final double[] PRINTED_KAPPAS = {11.56, 26.35, 46.38};

    // Runs from random first directions are few and stop early, to keep the command short.
    private static final int SEEDS = 3;
    private static final int STEPS = 3000;

    private final RateAnalysis analysis;
    private final SaddleSearch search;
    private final Catalog catalog;
    private final SearchSettings common;
    private final SearchObserver observer;

    private record Plan(String label, EnergyRequest request, String solver, int sweeps, OptionalDouble printedKappa) {}

    PaperExperiments(
            RateAnalysis analysis,
            SaddleSearch search,
            Catalog catalog,
            SearchSettings common,
            SearchObserver observer) {
        this.analysis = analysis;
        this.search = search;
        this.catalog = catalog;
        this.common = common;
        this.observer = observer;
    }

    PaperResult run() {
        ExecutorService pool = Executors.newFixedThreadPool(common.threads());
        try {
            // The longest runs go first, so that no core is left waiting at the end.
            List<Future<Run>> rosenbrock = submit(pool, solvers("rosenbrock"), this::run);
            List<Future<Run>> random = LongStream.range(0, SEEDS)
                    .mapToObj(n -> submit(
                            pool, solvers("rosenbrock"), plan -> runFromRandomDirections(plan, common.seed() + n)))
                    .flatMap(List::stream)
                    .toList();
            List<Future<Run>> biggs = submit(pool, solvers("biggs"), this::run);
            List<Future<Run>> powell = submit(pool, powellCases(), this::run);
            List<Example> examples = List.of(
                    new Example("powell", "Example 1: the local curvature", await(powell)),
                    new Example("biggs", "Example 2: the accuracy of the eigenvectors", await(biggs)),
                    new Example("rosenbrock", "Example 3: 400 dimensions", await(rosenbrock)));
            Example again = new Example(
                    "rosenbrock",
                    "Example 3 from random first directions: the distance after " + STEPS + " steps",
                    await(random));
            return new PaperResult(
                    Stream.concat(examples.stream(), Stream.of(again)).toList(), PaperClaims.of(examples, again));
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

    private static List<Future<Run>> submit(ExecutorService pool, List<Plan> plans, Function<Plan, Run> how) {
        Deque<Future<Run>> runs = new ArrayDeque<>();
        for (int i = plans.size() - 1; i >= 0; i--) {
            Plan plan = plans.get(i);
            runs.addFirst(pool.submit(() -> how.apply(plan)));
        }
        return List.copyOf(runs);
    }

    private Run run(Plan plan) {
        SearchSettings settings = settings(plan, common.seed());
        try (Problem problem = catalog.problem(plan.request()).build()) {
            RateResult rate = analysis.measure(problem, settings, RateOptions.DEFAULT.withTrial(false), observer);
            return finished(plan, settings, rate);
        }
    }

    /** Every solver gets the same directions from a seed. Only the distance is measured. */
    private Run runFromRandomDirections(Plan plan, long seed) {
        SearchSettings settings = settings(plan, seed).withMaxSteps(STEPS);
        try (Problem problem = catalog.problem(plan.request()).build()) {
            double[] saddle = problem.defaults().knownSaddle().orElseThrow();
            SplittableRandom random = new SplittableRandom(seed);
            List<double[]> first = Stream.generate(() -> DoubleStream.generate(random::nextGaussian)
                            .limit(saddle.length)
                            .toArray())
                    .limit(problem.index())
                    .toList();
            RunMonitor monitor = new RunMonitor(problem, x -> MathArrays.distance(x, saddle), null);
            SearchResult run = new Study(
                            search,
                            catalog,
                            problem.toBuilder().directions(first).build(),
                            settings,
                            observer)
                    .run(monitor);
            RateResult rate = new RateResult(
                    run,
                    run.step().orElse(Double.NaN),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    List.of("This run measures only the distance, and is not held against the theorems."),
                    OptionalDouble.empty(),
                    Optional.empty(),
                    List.of(),
                    monitor.trace());
            return finished(plan, settings, rate);
        }
    }

    private static SearchSettings settings(Plan plan, long seed) {
        return SearchSettings.DEFAULT
                .withMethod(Study.ALGORITHM_ONE)
                .withEigenSolver(plan.solver())
                .withSweeps(plan.sweeps())
                .withSeed(seed);
    }

    private static Run finished(Plan plan, SearchSettings settings, RateResult rate) {
        long[] steps = rate.trace().steps();
        double[] distances = rate.trace().column(RunMonitor.DISTANCE);
        OptionalLong arrival = IntStream.range(0, steps.length)
                .filter(row -> distances[row] < TARGET_DISTANCE)
                .mapToLong(row -> steps[row])
                .findFirst();
        return new Run(plan.label(), plan.request(), settings, plan.printedKappa(), arrival, rate);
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
