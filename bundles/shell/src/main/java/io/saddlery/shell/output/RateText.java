package io.saddlery.shell.output;

import io.saddlery.api.analysis.RateBound;
import io.saddlery.api.analysis.RateConstants;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.analysis.RateResult.Saddle;
import io.saddlery.api.analysis.Theory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A rate analysis for a terminal. */
public final class RateText {
    private static final String NONE = "-";

    private RateText() {}

    public static String of(RateResult result) {
        TextBlock text = new TextBlock(result.coverage()
                .map(covered -> "The theory applies from step " + covered.fromStep()
                        + (covered.holds()
                                ? ", and its bound held at every later step."
                                : ", but its bound is broken."))
                .orElseGet(() -> "The theory does not apply. " + String.join(" ", result.obstacles())));
        text.row(
                "search",
                result.search().status().label() + " after "
                        + TextBlock.count(result.search().steps(), "step") + " of size " + number(result.step(), 6));
        result.observedRate().ifPresent(rate -> text.row("observed rate", rateInWords(rate)));
        result.predictedRate().ifPresent(rate -> text.row("predicted rate", rateInWords(rate)));
        result.theory()
                .filter(theory -> result.coverage().isPresent())
                .ifPresent(theory ->
                        text.row("bound's rate", rateInWords(theory.bound().rate())));
        result.saddle()
                .filter(saddle -> result.theory().isPresent())
                .ifPresent(saddle -> text.row(
                                "best step",
                                number(saddle.bestStep(), 6)
                                        + result.trial()
                                                .map(RateText::trial)
                                                .orElse(", with a predicted rate of "
                                                        + rate(saddle.rate(saddle.bestStep()))))
                        .row("at the saddle", spectrum(saddle) + ", 2/(L + mu) " + number(saddle.optimalStep(), 6)));
        result.theory().ifPresent(theory -> addTheory(text, theory));
        return text + result.notes().stream().map(note -> "\n" + note).collect(Collectors.joining("", "\n", ""));
    }

    public static String of(Theory theory) {
        TextBlock text = new TextBlock(theory.obstacle()
                .map(obstacle -> "The theory does not apply. " + obstacle)
                .orElse("The theory covers every start within the radius."));
        text.row("step", number(theory.bound().step(), 6));
        if (theory.bound().contracts()) {
            text.row("bound's rate", rateInWords(theory.bound().rate()));
        }
        text.row("best step", number(theory.constants().asSaddle().bestStep(), 6));
        addTheory(text, theory);
        return text.toString();
    }

    private static void addTheory(TextBlock text, Theory theory) {
        RateConstants constants = theory.constants();
        text.row(
                        "on the ball",
                        spectrum(constants.asSaddle()) + ", M " + number(constants.lipschitz(), 4) + ", delta "
                                + number(constants.ball(), 4))
                .row("alpha (sine)", number(theory.sine(), 3));
        if (theory.bound().contracts()) {
            text.row("radius", number(theory.bound().radius(), 4));
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("theorem", "step", "radius", "rate", "largest alpha", "conditions"));
        for (Theory.Theorem theorem : theory.theorems()) {
            RateBound bound = theorem.bound();
            rows.add(List.of(
                    theorem.number() + " " + theorem.scope(),
                    number(bound.step(), 5),
                    bound.contracts() ? number(bound.radius(), 3) : NONE,
                    rate(bound.rate()),
                    number(theorem.largestAlpha(), 3),
                    theorem.obstacle().orElse("met")));
        }
        text.line("\nThe paper's theorems, each at its own step (alpha is the sine squared in 4.5):\n"
                + TextBlock.table(rows));
    }

    private static String spectrum(Saddle saddle) {
        return "mu " + number(saddle.mu(), 6) + ", L " + number(saddle.largest(), 6) + ", kappa "
                + number(saddle.kappa(), 6);
    }

    private static String trial(RateResult.Trial trial) {
        if (trial.steps().isEmpty()) {
            return " near the saddle; from this start it does not get there";
        }
        String takes = ", which takes " + TextBlock.count(trial.steps().getAsLong(), "step");
        long saved = trial.saved().orElse(0);
        return saved == 0
                ? takes
                : takes + " (" + Math.abs(saved) + (saved > 0 ? " fewer)" : " more: this start favours your step)");
    }

    private static String rateInWords(double rate) {
        return TextBlock.padded(rate(rate), 12)
                + (rate > 0.1 && rate < 1 ? "a digit every " + number(-1 / Math.log10(rate), 3) + " steps" : "");
    }

    /** With enough digits to tell it from 1. */
    public static String rate(double rate) {
        return number(rate, (int) Math.max(6, Math.min(15, 3 - Math.log10(Math.abs(1 - rate)))));
    }

    public static String number(double value, int digits) {
        return Double.isNaN(value) ? NONE : Double.isInfinite(value) ? "unlimited" : TextBlock.number(value, digits);
    }
}
