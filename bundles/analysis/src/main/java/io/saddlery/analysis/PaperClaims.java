package io.saddlery.analysis;

import io.saddlery.api.analysis.PaperResult.Claim;
import io.saddlery.api.analysis.PaperResult.Example;
import io.saddlery.api.analysis.PaperResult.Run;
import io.saddlery.api.analysis.RateResult.Coverage;
import io.saddlery.api.analysis.RateResult.Saddle;
import io.saddlery.api.search.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Holds what the paper says of its examples against the runs. */
final class PaperClaims {
    /** "No salient impact" is taken to mean a difference of at most this share of the steps. */
    static final double SALIENT = 0.01;

    static final String ONE_SWEEP_IS_SLOWEST = "SIRQIT with one sweep is the slowest, and five sweeps speed it up.";
    static final String LOBPCG_IS_FASTER = "LOBPCG is faster than SIRQIT with five sweeps.";
    static final String SWEEPS_DO_NOT_MATTER = "LOBPCG's sweeps make no salient difference (here: at most 1%).";

    private PaperClaims() {}

    static List<Claim> of(List<Example> examples, Example fromRandomDirections) {
        List<Run> all =
                examples.stream().flatMap(example -> example.runs().stream()).toList();
        List<Run> powell = examples.get(0).runs();
        List<Claim> claims = new ArrayList<>(List.of(indices(examples), tableOne(powell), curvature(powell)));
        for (int number = 2; number <= 3; number++) {
            claims.addAll(solvers("Example " + number, examples.get(number - 1).runs()));
        }
        claims.add(bounds(all));
        claims.addAll(new PaperRandomClaims(fromRandomDirections.runs()).claims());
        return claims;
    }

    private static Claim indices(List<Example> examples) {
        List<String> found = examples.stream()
                .map(example -> example.runs().stream()
                        .map(run -> run.rate().search())
                        .map(search -> search.status() == Status.CONVERGED
                                        && search.spectrum().isPresent()
                                ? Integer.toString(search.spectrum().get().index())
                                : search.status().label())
                        .distinct()
                        .collect(Collectors.joining(" or ")))
                .toList();
        return new Claim(
                "The three saddles have index 2, 4 and 5.",
                "verified index " + String.join(", ", found),
                found.equals(List.of("2", "4", "5")));
    }

    private static Claim tableOne(List<Run> runs) {
        return new Claim(
                "Table 1: kappa* is "
                        + join(runs, run -> Double.toString(run.printedKappa().orElseThrow())) + ".",
                join(runs, run -> String.format(Locale.ROOT, "%.4f", kappa(run))),
                runs.stream()
                        .allMatch(
                                run -> Math.abs(kappa(run) - run.printedKappa().orElseThrow()) <= 0.005));
    }

    private static Claim curvature(List<Run> runs) {
        return new Claim(
                "Example 1: a smaller condition number gives faster convergence.",
                stepsOf(runs),
                IntStream.range(1, runs.size())
                        .allMatch(i -> kappa(runs.get(i - 1)) < kappa(runs.get(i))
                                && steps(runs.get(i - 1)) < steps(runs.get(i))));
    }

    private static List<Claim> solvers(String example, List<Run> runs) {
        double sirqitOnce = steps(runs.get(0));
        double sirqitFive = steps(runs.get(1));
        double lobpcgOnce = steps(runs.get(2));
        double lobpcgFive = steps(runs.get(3));
        double lobpcg = Math.max(lobpcgOnce, lobpcgFive);
        return List.of(
                new Claim(
                        example + ": " + ONE_SWEEP_IS_SLOWEST,
                        stepsOf(runs.subList(0, 2)),
                        sirqitOnce > Math.max(sirqitFive, lobpcg)),
                new Claim(example + ": " + LOBPCG_IS_FASTER, stepsOf(runs.subList(1, 4)), lobpcg < sirqitFive),
                new Claim(
                        example + ": " + SWEEPS_DO_NOT_MATTER,
                        stepsOf(runs.subList(2, 4)),
                        Math.abs(lobpcgOnce - lobpcgFive) <= SALIENT * lobpcg));
    }

    private static Claim bounds(List<Run> runs) {
        List<Coverage> covered =
                runs.stream().flatMap(run -> run.rate().coverage().stream()).toList();
        long held = covered.stream().filter(Coverage::holds).count();
        long fromStart =
                covered.stream().filter(coverage -> coverage.fromStep() == 0).count();
        return new Claim(
                "Near the saddle, convergence is linear and within the theorems' bound.",
                "the conditions come to be met in " + covered.size() + " of " + runs.size() + " runs (in " + fromStart
                        + " from the start), and the bound holds in " + held,
                held > 0 && held == covered.size());
    }

    private static double kappa(Run run) {
        return run.rate().saddle().map(Saddle::kappa).orElse(Double.NaN);
    }

    /** NaN for a run that never arrived, so that it confirms nothing. */
    private static double steps(Run run) {
        return run.stepsToTarget().stream().asDoubleStream().findFirst().orElse(Double.NaN);
    }

    private static String stepsOf(List<Run> runs) {
        return join(
                runs,
                run -> run.label()
                        + (run.stepsToTarget().isPresent()
                                ? " takes " + run.stepsToTarget().getAsLong()
                                : " never arrives"));
    }

    private static String join(List<Run> runs, Function<Run, String> text) {
        return runs.stream().map(text).collect(Collectors.joining(", "));
    }
}
