package io.saddlery.analysis;

import io.saddlery.api.analysis.RateBound;
import io.saddlery.api.analysis.RateConstants;
import io.saddlery.api.analysis.RateOptions;
import io.saddlery.api.analysis.RateResult.Coverage;
import io.saddlery.api.analysis.RateResult.Saddle;
import io.saddlery.api.analysis.Theory;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.api.report.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Puts into sentences why the theory does not cover a run, and what its figures rest on. */
record Remarks(Study study, RateOptions options, Saddle saddle, Theory theory, Trace trace) {
    /** Two decay exponents within this share of each other belong to the same mode. */
    private static final double SAME_MODE = 0.02;

    /** For a run that the theory does not cover. */
    List<String> obstacles() {
        double[] distances = trace.column(RunMonitor.DISTANCE);
        double nearest = Arrays.stream(distances, 0, Math.max(1, distances.length - 1))
                .min()
                .orElseThrow();
        RateBound exact = new Theorems(theory.constants(), study.index())
                .bound(theory.bound().step(), 0);
        // Far from the saddle, poor directions are no cause of their own.
        boolean outside = exact.contracts() && nearest >= exact.radius();
        if (theory.obstacle().isPresent() && !outside) {
            return List.of(theory.obstacle().get());
        }
        return List.of(String.format(
                Locale.ROOT,
                "The start is outside the radius: it lies %.3g from the saddle, and the run does not come within %.3g while alpha is small enough; a longer run may.",
                distances[0],
                (theory.bound().contracts() ? theory.bound() : exact).radius()));
    }

    List<String> notes(Optional<Coverage> coverage, OptionalDouble observed, int measurements) {
        List<String> notes = new ArrayList<>();
        coverage.filter(covered -> covered.fromStep() > 0).ifPresent(covered -> notes.add(lateStart(covered)));
        coverage.filter(covered -> !covered.holds())
                .ifPresent(covered -> notes.add("The bound is broken at step "
                        + covered.breach().getAsLong() + ", so the constants or alpha are too optimistic."));
        observed.ifPresent(rate -> fasterThanPredicted(rate).ifPresent(notes::add));
        estimates().ifPresent(notes::add);
        contradiction().ifPresent(notes::add);
        long[] steps = trace.steps();
        if (options.sine().isEmpty() && measurements <= steps[steps.length - 1]) {
            notes.add("alpha was measured at " + measurements + " of " + (steps[steps.length - 1] + 1)
                    + " points of the run.");
        }
        if (study.problem().energy() instanceof ZeroModes) {
            notes.add("The energy's declared zero modes are projected out of the spectrum and the distances.");
        }
        if (study.problem().constraint().isPresent()) {
            notes.add(
                    "The theorems are proved without constraints; here they are applied to the Hessian in the tangent space.");
        }
        return notes;
    }

    private String lateStart(Coverage covered) {
        double start = trace.column(RunMonitor.DISTANCE)[0];
        String cause = start >= theory.bound().radius()
                ? String.format(
                        Locale.ROOT,
                        "The start is outside the radius (%.3g against %.3g)",
                        start,
                        theory.bound().radius())
                : "At first alpha is too large";
        return cause + ", so no bound covers the steps before " + covered.fromStep() + ".";
    }

    private Optional<String> fasterThanPredicted(double observed) {
        double step = theory.bound().step();
        double exponent = Math.log(observed);
        if (saddle.rate(step) >= 1 || exponent > (1 + SAME_MODE) * Math.log(saddle.rate(step))) {
            return Optional.empty();
        }
        return Arrays.stream(saddle.eigenvalues())
                .filter(value -> Math.abs(Math.log(Math.abs(1 - step * Math.abs(value))) / exponent - 1) < SAME_MODE)
                .mapToObj(value -> String.format(
                        Locale.ROOT,
                        "The run is faster than predicted: it decays like the mode with eigenvalue %.5g, as the start hardly excites the slowest one.",
                        value))
                .findFirst();
    }

    private Optional<String> estimates() {
        List<String> names = new ArrayList<>();
        options.mu().ifPresentOrElse(given -> {}, () -> names.add("mu"));
        options.largest().ifPresentOrElse(given -> {}, () -> names.add("L"));
        options.lipschitz().ifPresentOrElse(given -> {}, () -> names.add("M"));
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "The values of %s are estimates, sampled on a ball of radius %.3g round the saddle; they prove nothing.",
                        String.join(", ", names),
                        theory.constants().ball()));
    }

    private Optional<String> contradiction() {
        RateConstants constants = theory.constants();
        double slack = 1 + 1e-6;
        return constants.mu() > slack * saddle.mu() || slack * constants.largest() < saddle.largest()
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "The given constants do not hold at the saddle itself, where mu = %.6g and L = %.6g.",
                        saddle.mu(),
                        saddle.largest()))
                : Optional.empty();
    }
}
