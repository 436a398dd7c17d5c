package io.saddlery.shell.output;

import io.saddlery.api.analysis.RateBound;
import io.saddlery.api.analysis.RateConstants;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.analysis.RateResult.Coverage;
import io.saddlery.api.analysis.RateResult.Saddle;
import io.saddlery.api.analysis.RateResult.Trial;
import io.saddlery.api.analysis.Theory;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;

/** A rate analysis as JSON. What is unknown, or does not exist, is null. */
public final class RateJson {
    private RateJson() {}

    public static Json of(Problem problem, SearchSettings settings, RateResult result) {
        Json json = putFigures(Json.result(), result);
        Optional<Trial> trial = result.trial();
        putWhole(json, "stepsAtBestStep", trial.map(Trial::steps));
        putWhole(json, "stepsSaved", trial.map(Trial::saved));
        result.saddle()
                .ifPresent(saddle -> json.put("position", saddle.position()).put("eigenvalues", saddle.eigenvalues()));
        return json.put("search", SearchOutput.json(problem, settings, result.search()));
    }

    /** All but the vectors and the trial of the best step. */
    public static Json putFigures(Json json, RateResult result) {
        Optional<Saddle> saddle = result.saddle();
        Optional<Saddle> regular = saddle.filter(known -> result.theory().isPresent());
        Optional<Coverage> coverage = result.coverage();
        Optional<RateBound> bound = result.theory().map(Theory::bound);
        putConstants(json, result.theory())
                .put("muAtSaddle", real(saddle, Saddle::mu))
                .put("LAtSaddle", real(saddle, Saddle::largest))
                .put("kappaAtSaddle", real(saddle, Saddle::kappa))
                .put("step", result.step())
                .put("optimalStep", real(regular, Saddle::optimalStep))
                .put("optimalRate", real(regular, known -> known.rate(known.optimalStep())))
                .put("bestStep", real(regular, Saddle::bestStep))
                .put("applies", coverage.isPresent());
        putWhole(json, "fromStep", coverage.map(covered -> OptionalLong.of(covered.fromStep())));
        coverage.ifPresentOrElse(covered -> json.put("boundHolds", covered.holds()), () -> json.putNull("boundHolds"));
        putWhole(json, "brokenAtStep", coverage.map(Coverage::breach));
        return json.put("boundRate", real(bound.filter(any -> coverage.isPresent()), RateBound::rate))
                .put("predictedRate", result.predictedRate())
                .put("observedRate", result.observedRate())
                .put("status", result.search().status().label())
                .put("steps", result.search().steps())
                .putTexts("reasons", result.obstacles())
                .putTexts("notes", result.notes())
                .put("theorems", theorems(result.theory()));
    }

    public static Json of(Theory theory) {
        RateBound bound = theory.bound();
        Saddle worstCase = theory.constants().asSaddle();
        return putConstants(Json.result(), Optional.of(theory))
                .putNull("kappaAtSaddle")
                .put("step", bound.step())
                .put("optimalStep", worstCase.optimalStep())
                .put("bestStep", worstCase.bestStep())
                .put("applies", bound.contracts())
                .putNull("fromStep")
                .putNull("boundHolds")
                .put("boundRate", bound.rate())
                .put("predictedRate", worstCase.rate(bound.step()))
                .putNull("observedRate")
                .putTexts("reasons", theory.obstacle().stream().toList())
                .put("theorems", theorems(Optional.of(theory)));
    }

    private static Json putConstants(Json json, Optional<Theory> theory) {
        Optional<RateConstants> constants = theory.map(Theory::constants);
        return json.put("mu", real(constants, RateConstants::mu))
                .put("L", real(constants, RateConstants::largest))
                .put("M", real(constants, RateConstants::lipschitz))
                .put("kappa", real(constants, RateConstants::kappa))
                .put("delta", real(constants, RateConstants::ball))
                .put("alpha", real(theory, Theory::sine))
                .put("radius", real(theory.map(Theory::bound), RateBound::radius));
    }

    private static List<Json> theorems(Optional<Theory> theory) {
        return theory.stream()
                .flatMap(known -> known.theorems().stream())
                .map(theorem -> new Json()
                        .put("theorem", theorem.number())
                        .put("oneStepTheorem", theorem.oneStepNumber())
                        .put("scope", theorem.scope())
                        .put("condition", theorem.condition())
                        .put("conditionsMet", theorem.obstacle().isEmpty())
                        .putTexts("reasons", theorem.obstacle().stream().toList())
                        .put("alpha", theorem.alpha())
                        .put("largestAlpha", theorem.largestAlpha())
                        .put("step", theorem.bound().step())
                        .put("q", theorem.bound().q())
                        .put("c", theorem.bound().c())
                        .put("radius", theorem.bound().radius())
                        .put("rate", theorem.bound().rate()))
                .toList();
    }

    private static <T> double real(Optional<T> holder, ToDoubleFunction<T> figure) {
        return holder.map(figure::applyAsDouble).orElse(Double.NaN);
    }

    public static void putWhole(Json json, String key, Optional<OptionalLong> value) {
        value.orElse(OptionalLong.empty()).ifPresentOrElse(whole -> json.put(key, whole), () -> json.putNull(key));
    }
}
