package io.saddlery.report;

import io.saddlery.api.analysis.RateBound;
import io.saddlery.api.analysis.RateConstants;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.analysis.RateResult.Coverage;
import io.saddlery.api.analysis.RateResult.Saddle;
import io.saddlery.api.analysis.Theory;
import io.saddlery.api.report.RunDescription;
import io.saddlery.api.report.Trace;
import io.saddlery.api.search.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The report of a rate analysis, or of constants alone. */
final class RateReport {
    private static final String KIND = "Rate analysis";

    /** An error of the directions below this is not worth a figure. */
    private static final double ROUND_OFF = 1e-12;

    private RateReport() {}

    static Map<String, String> of(RunDescription run, Problem problem, RateResult result) {
        Trace trace = result.trace();
        Page page = new Page(run, KIND)
                .verdict(result.coverage().filter(Coverage::holds).isPresent(), verdict(result))
                .paragraph("Status " + SearchReport.outcome(problem, result.search()) + " "
                        + result.search().message())
                .tiles(
                        "observed rate", Markup.rate(result.observedRate().orElse(Double.NaN)),
                        "predicted rate", Markup.rate(result.predictedRate().orElse(Double.NaN)),
                        "bound's rate", boundRate(result),
                        "step \u03b2", Markup.number(result.step(), 6),
                        "best step",
                                result.saddle()
                                        .filter(saddle -> result.theory().isPresent())
                                        .map(saddle -> Markup.number(saddle.bestStep(), 6))
                                        .orElse(Markup.NONE),
                        "steps it saves",
                                result.trial()
                                        .map(trial -> Markup.count(trial.saved()))
                                        .orElse(Markup.NONE))
                .list(result.notes());
        if (result.saddle().isEmpty()) {
            page.figure("convergence", "The gradient's norm at each step.", () -> Figures.gradientNorm(trace));
        }
        result.saddle()
                .ifPresent(saddle -> page.figure(
                        "convergence",
                        result.coverage().isPresent()
                                ? "The distance to the saddle, and its bound from the step at which the conditions are met."
                                : "The distance to the saddle. The theory gives no bound.",
                        () -> Chart.bySteps(Figures.DISTANCE)
                                .logarithmic()
                                .line("measured", Curve.of(trace, "distance"), Palette.BLUE, 1.8)
                                .dashed("bound", Curve.of(trace, "bound"), Palette.VERMILION)));
        Figures.addPath(page, problem, trace, result.search().status());
        result.saddle().ifPresent(saddle -> addSaddle(page, saddle, result));
        result.theory().ifPresent(theory -> addTheory(page, theory, result.saddle()));
        return page.file("trace.csv", TraceCsv.of(trace)).finish();
    }

    static Map<String, String> of(RunDescription run, Theory theory) {
        RateBound bound = theory.bound();
        Page page = new Page(run, KIND)
                .verdict(
                        bound.contracts(), theory.obstacle().orElse("The theory covers every start within the radius."))
                .tiles(
                        "bound's rate",
                        Markup.rate(bound.rate()),
                        "step \u03b2",
                        Markup.number(bound.step(), 6),
                        "radius",
                        Markup.number(bound.radius(), 4));
        addSteps(page, theory.constants().asSaddle(), bound.step());
        addTheory(page, theory, Optional.empty());
        return page.finish();
    }

    static String boundRate(RateResult result) {
        return result.theory()
                .filter(theory -> result.coverage().isPresent())
                .map(theory -> Markup.rate(theory.bound().rate()))
                .orElse(Markup.NONE);
    }

    private static String verdict(RateResult result) {
        return result.coverage()
                .map(covered -> "The theory applies from step " + Markup.count(covered.fromStep())
                        + (covered.holds()
                                ? ", and its bound held at every later step."
                                : ", but its bound is broken at step " + Markup.count(covered.breach()) + "."))
                .orElseGet(() -> "The theory does not apply. " + String.join(" ", result.obstacles()));
    }

    private static void addSaddle(Page page, Saddle saddle, RateResult result) {
        page.figure(
                "spectrum",
                "The Hessian's lowest eigenvalues at the saddle. The largest in size is "
                        + Markup.number(saddle.largest(), 6) + ".",
                () -> Figures.spectrum(saddle.eigenvalues(), saddle.mu() > 0 ? 0 : 1e-8 * saddle.largest()));
        if (result.theory().isPresent()) {
            addSteps(page, saddle, result.step());
        }
        if (Arrays.stream(result.trace().column("alpha")).noneMatch(sine -> sine > ROUND_OFF)) {
            return;
        }
        page.figure(
                "alpha",
                "The error of the directions: the sine of their largest angle to the true eigenvectors.",
                () -> Chart.bySteps("\u03b1")
                        .logarithmic()
                        .line("", Curve.of(result.trace(), "alpha"), Palette.GREEN, 1.8));
    }

    /** A rate close to 1 shows better as the steps that it takes to gain a digit. */
    private static void addSteps(Page page, Saddle saddle, double step) {
        DoubleUnaryOperator cost =
                beta -> saddle.rate(beta) < 1 ? Math.max(1, -1 / Math.log10(saddle.rate(beta))) : Double.NaN;
        double best = saddle.optimalStep();
        double least = Math.min(step, best / 50);
        double limit = 2 / saddle.largest();
        double[] steps = DoubleStream.concat(
                        IntStream.rangeClosed(0, 200).mapToDouble(i -> least * Math.pow(best / least, i / 200.0)),
                        IntStream.range(1, 50).mapToDouble(i -> best + (limit - best) * i / 50))
                .toArray();
        page.figure(
                "step",
                "What the spectrum predicts for each step. From 2/L = " + Markup.number(limit, 5)
                        + " on, the search does not converge.",
                () -> new Chart("step \u03b2", "steps to gain one digit")
                        .logarithmic()
                        .line("", new Curve(steps, steps).mapY(cost), Palette.BLUE, 1.8)
                        .dots(
                                "best step",
                                Curve.point(saddle.bestStep(), cost.applyAsDouble(saddle.bestStep())),
                                Palette.GREEN,
                                6)
                        .dots("this step", Curve.point(step, cost.applyAsDouble(step)), Palette.VERMILION, 4));
    }

    private static void addTheory(Page page, Theory theory, Optional<Saddle> saddle) {
        RateConstants constants = theory.constants();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "on the ball of radius " + Markup.number(constants.ball(), 4),
                Markup.number(constants.mu(), 6),
                Markup.number(constants.largest(), 6),
                Markup.number(constants.kappa(), 6),
                Markup.number(constants.lipschitz(), 4)));
        saddle.ifPresent(known -> rows.add(List.of(
                "at the saddle",
                Markup.number(known.mu(), 6),
                Markup.number(known.largest(), 6),
                Markup.number(known.kappa(), 6),
                Markup.NONE)));
        page.heading("Constants")
                .table(List.of("", "\u03bc", "L", "\u03ba", "M"), rows)
                .heading("Theorems")
                .paragraph(
                        "Each of the paper's theorems prescribes its own step; the last row carries their argument over to the step in use. One step takes the distance r to at most (1 \u2212 q) r + c r\u00b2. In section 4, \u03b1 is the square of the sine of the directions' error; in section 5 it is the sine.");
        List<List<String>> theorems = new ArrayList<>();
        for (Theory.Theorem theorem : theory.theorems()) {
            theorems.add(row(
                    theorem.number() + " (" + theorem.oneStepNumber() + "): " + theorem.scope(),
                    theorem.alpha(),
                    theorem.largestAlpha(),
                    theorem.bound(),
                    theorem.obstacle().orElse("met")));
        }
        theorems.add(row(
                "any step",
                theory.sine(),
                Double.NaN,
                theory.bound(),
                theory.bound().contracts() ? "met" : "not met"));
        page.table(
                List.of(
                        "theorem (one-step form)",
                        "\u03b1",
                        "largest \u03b1",
                        "\u03b2",
                        "q",
                        "c",
                        "radius",
                        "rate",
                        "conditions"),
                theorems);
    }

    private static List<String> row(
            String name, double alpha, double largestAlpha, RateBound bound, String conditions) {
        return List.of(
                name,
                Markup.number(alpha, 3),
                Markup.number(largestAlpha, 3),
                Markup.number(bound.step(), 5),
                Markup.number(bound.q(), 4),
                Markup.number(bound.c(), 4),
                Markup.number(bound.contracts() ? bound.radius() : Double.NaN, 4),
                Markup.rate(bound.rate()),
                conditions);
    }
}
