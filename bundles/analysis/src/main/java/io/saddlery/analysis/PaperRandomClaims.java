package io.saddlery.analysis;

import io.saddlery.api.analysis.PaperResult.Claim;
import io.saddlery.api.analysis.PaperResult.Run;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Holds the paper's ranking of the eigen-solvers against equally long runs from several seeds, by their medians. */
final class PaperRandomClaims {
    private static final String EXAMPLE = "Example 3, from random first directions: ";
    // The order of one seed's runs.
    private static final int SIRQIT_ONCE = 0;
    private static final int SIRQIT_FIVE = 1;
    private static final int LOBPCG_ONCE = 2;
    private static final int LOBPCG_FIVE = 3;
    private static final int SOLVERS = 4;

    /** The runs of each seed. */
    private final List<List<Run>> seeds;

    PaperRandomClaims(List<Run> runs) {
        seeds = IntStream.range(0, runs.size() / SOLVERS)
                .mapToObj(seed -> runs.subList(seed * SOLVERS, (seed + 1) * SOLVERS))
                .toList();
    }

    List<Claim> claims() {
        double lead = median(runs -> lead(runs.get(LOBPCG_ONCE), runs.get(LOBPCG_FIVE)));
        return List.of(
                slower(PaperClaims.ONE_SWEEP_IS_SLOWEST, SIRQIT_ONCE),
                slower(PaperClaims.LOBPCG_IS_FASTER, SIRQIT_FIVE),
                new Claim(
                        EXAMPLE + PaperClaims.SWEEPS_DO_NOT_MATTER,
                        String.format(
                                Locale.ROOT,
                                "the faster of the two leads by a median of %.1f%% of the steps",
                                100 * lead),
                        lead <= PaperClaims.SALIENT));
    }

    /** That one solver is slower than all which the paper ranks above it. */
    private Claim slower(String statement, int solver) {
        Predicate<List<Run>> holds = runs -> IntStream.range(solver + 1, SOLVERS)
                .allMatch(other -> distance(runs.get(other)) < distance(runs.get(solver)));
        String medians = IntStream.range(solver, SOLVERS)
                .mapToObj(each -> String.format(
                        Locale.ROOT, "%s %.1e", seeds.get(0).get(each).label(), medianDistance(each)))
                .collect(Collectors.joining(", "));
        return new Claim(
                EXAMPLE + statement,
                "median distance: " + medians + "; true of "
                        + seeds.stream().filter(holds).count() + " of " + seeds.size() + " seeds",
                IntStream.range(solver + 1, SOLVERS).allMatch(other -> medianDistance(other) < medianDistance(solver)));
    }

    /** The share of its steps that the faster run had left when it was as close as the slower one is at the end. */
    private static double lead(Run one, Run other) {
        Run faster = distance(one) < distance(other) ? one : other;
        double mark = Math.max(distance(one), distance(other));
        long[] steps = faster.rate().trace().steps();
        double[] distances = faster.rate().trace().column(RunMonitor.DISTANCE);
        return IntStream.range(0, steps.length)
                .filter(row -> distances[row] <= mark)
                .mapToDouble(row -> 1 - (double) steps[row] / (double) steps[steps.length - 1])
                .findFirst()
                .orElse(Double.NaN);
    }

    private static double distance(Run run) {
        double[] distances = run.rate().trace().column(RunMonitor.DISTANCE);
        return distances[distances.length - 1];
    }

    private double medianDistance(int solver) {
        return median(runs -> distance(runs.get(solver)));
    }

    private double median(ToDoubleFunction<List<Run>> figure) {
        double[] sorted = seeds.stream().mapToDouble(figure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
