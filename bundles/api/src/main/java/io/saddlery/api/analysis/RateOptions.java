package io.saddlery.api.analysis;

import io.saddlery.api.InvalidInputException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What the caller knows or wants of a rate analysis. Immutable: each {@code with} method returns a copy. */
public final class RateOptions {
    /** Estimates everything, and tries the best step. */
    public static final RateOptions DEFAULT = new RateOptions(Map.of(), null, true);

    private final Map<String, Double> numbers;
    private final double @Nullable [] saddle;
    private final boolean trial;

    private RateOptions(Map<String, Double> numbers, double @Nullable [] saddle, boolean trial) {
        this.numbers = numbers;
        this.saddle = saddle;
        this.trial = trial;
    }

    /** The caller's mu. */
    public OptionalDouble mu() {
        return get("mu");
    }

    /** Takes mu as given. */
    public RateOptions withMu(double mu) {
        return withPositive("mu", mu);
    }

    /** The caller's L. */
    public OptionalDouble largest() {
        return get("largest");
    }

    /** Takes L as given. */
    public RateOptions withLargest(double largest) {
        return withPositive("largest", largest);
    }

    /** The caller's M. */
    public OptionalDouble lipschitz() {
        return get("lipschitz");
    }

    /** Takes M as given. */
    public RateOptions withLipschitz(double lipschitz) {
        return with("lipschitz", lipschitz, lipschitz >= 0, "0 or positive");
    }

    /** The caller's delta. */
    public OptionalDouble ball() {
        return get("ball");
    }

    /** Sets the radius on which given constants hold, and on which the others are estimated if the index allows. */
    public RateOptions withBall(double radius) {
        return withPositive("ball", radius);
    }

    /** The caller's bound on the directions' error. */
    public OptionalDouble sine() {
        return get("sine");
    }

    /** Takes the sine of the directions' largest angle to the eigenvectors as given, instead of measuring it. */
    public RateOptions withSine(double sine) {
        return with("sine", sine, sine >= 0 && sine <= 1, "between 0 and 1");
    }

    /** A point at or near the saddle, if the caller knows one. */
    public Optional<double[]> saddle() {
        return Optional.ofNullable(saddle);
    }

    /** Measures distances to the saddle at or near this point. */
    public RateOptions withSaddle(double... position) {
        return new RateOptions(numbers, position.clone(), trial);
    }

    /** Whether the search is run once more with the best step, to count the steps that it saves. */
    public boolean trial() {
        return trial;
    }

    /** Turns the run with the best step on or off. */
    public RateOptions withTrial(boolean wanted) {
        return new RateOptions(numbers, saddle, wanted);
    }

    private OptionalDouble get(String name) {
        Double value = numbers.get(name);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private RateOptions withPositive(String name, double value) {
        return with(name, value, value > 0, "positive");
    }

    private RateOptions with(String name, double value, boolean valid, String expected) {
        if (!valid || !Double.isFinite(value)) {
            throw new InvalidInputException("`" + name + "` must be " + expected + ", not " + value + ".");
        }
        Map<String, Double> more = new HashMap<>(numbers);
        more.put(name, value);
        return new RateOptions(more, saddle, trial);
    }
}
