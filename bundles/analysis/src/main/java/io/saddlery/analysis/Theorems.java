package io.saddlery.analysis;

import io.saddlery.api.analysis.RateBound;
import io.saddlery.api.analysis.RateConstants;
import io.saddlery.api.analysis.Theory;
import io.saddlery.api.analysis.Theory.Theorem;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** The paper's four rate theorems, and their arguments carried through for any step. */
final class Theorems {
    /** Directions whose error is below this are exact eigenvectors but for round-off. */
    private static final double EXACT = 1e-10;

    private final RateConstants constants;
    private final int index;

    Theorems(RateConstants constants, int index) {
        this.constants = constants;
        this.index = index;
    }

    /**
     * The reflected Hessian as each proof splits it: a symmetric part with its spectrum in [low, high], and a rest of
     * norm at most {@code rest}.
     */
    private record Splitting(double low, double high, double rest) {
        double prescribedStep() {
            return 2 / (low + high);
        }

        double contraction(double step) {
            // 1 - max(|1 - beta low|, |1 - beta high|), written so that a small step loses no digits.
            return Math.min(step * low, 2 - step * high) - step * rest;
        }
    }

    private Splitting sectionFour(double sine) {
        double alpha = sine * sine;
        double largest = constants.largest();
        return new Splitting((1 - 2 * alpha) * constants.mu(), largest, 2 * largest * (alpha + 2 * sine));
    }

    private Splitting sectionFive(double alpha) {
        double largest = constants.largest();
        return new Splitting(
                (1 - alpha) * constants.mu(), (1 - alpha * alpha) * largest, largest * alpha * (alpha + 5));
    }

    /** The root of 1 - 2 alpha = 2 kappa (alpha + 2 sqrt(alpha)). */
    static double largestAlphaOfSectionFour(double kappa) {
        double sine = 1 / (2 * kappa + Math.sqrt(4 * kappa * kappa + 2 * kappa + 2));
        return sine * sine;
    }

    /** The root of 1 - alpha = kappa alpha (alpha + 5). */
    static double largestAlphaOfSectionFive(double kappa) {
        double linear = 5 * kappa + 1;
        return 2 / (linear + Math.sqrt(linear * linear + 4 * kappa));
    }

    /** The best bound for this step, with directions off by at most this sine. */
    RateBound bound(double step, double sine) {
        double q = sectionFive(sine).contraction(step);
        return withContraction(step, index == 1 ? Math.max(q, sectionFour(sine).contraction(step)) : q);
    }

    private RateBound withContraction(double step, double q) {
        return new RateBound(step, q, constants.lipschitz() * step / 2, constants.ball());
    }

    Theory theory(double sine, OptionalDouble given) {
        // With the directions useless the prescribed step has no meaning, and that for exact ones stands in.
        Splitting prescribed = index == 1 ? sectionFour(sine) : sectionFive(sine);
        double step =
                given.orElse((prescribed.low() > prescribed.rest() ? prescribed : sectionFive(0)).prescribedStep());
        RateBound bound = bound(step, sine);
        return new Theory(
                constants,
                sine,
                bound,
                bound.contracts() ? Optional.empty() : Optional.of(obstacle(step, sine)),
                theorems(sine));
    }

    private String obstacle(double step, double sine) {
        double limit = 2 / constants.largest();
        if (step >= limit) {
            return String.format(
                    Locale.ROOT,
                    "The step %.6g is not below 2/L = %.6g, so the stiffest mode need not decay.",
                    step,
                    limit);
        }
        double admitted = 0;
        for (double increment = sine / 2; increment > 1e-6 * admitted; increment /= 2) {
            admitted += bound(step, admitted + increment).contracts() ? increment : 0;
        }
        return String.format(
                Locale.ROOT,
                "alpha is too large: the directions are off by a sine of %.3g, and at this step and kappa = %.4g the theory admits less than %.3g.",
                sine,
                constants.kappa(),
                admitted);
    }

    private List<Theorem> theorems(double sine) {
        Optional<String> notIndexOne = index == 1 ? Optional.empty() : Optional.of("the index is " + index + ", not 1");
        Optional<String> inexact = sine <= EXACT ? Optional.empty() : Optional.of("the directions are not exact");
        RateBound exact = prescribed(sectionFive(0));
        RateBound four = prescribed(sectionFour(sine));
        RateBound five = prescribed(sectionFive(sine));
        return List.of(
                new Theorem(
                        "4.2",
                        "4.1",
                        "index 1, exact eigenvector",
                        "alpha = 0",
                        sine * sine,
                        0,
                        exact,
                        notIndexOne.or(() -> inexact)),
                new Theorem(
                        "4.5",
                        "4.4",
                        "index 1, approximate eigenvector",
                        "1 - 2 alpha > 2 kappa (alpha + 2 sqrt(alpha))",
                        sine * sine,
                        largestAlphaOfSectionFour(constants.kappa()),
                        four,
                        notIndexOne.or(() -> tooLarge(four))),
                new Theorem("5.2", "5.1", "index k, exact eigenvectors", "alpha = 0", sine, 0, exact, inexact),
                new Theorem(
                        "5.5",
                        "5.4",
                        "index k, approximate eigenvectors",
                        "1 - alpha > kappa alpha (alpha + 5)",
                        sine,
                        largestAlphaOfSectionFive(constants.kappa()),
                        five,
                        tooLarge(five)));
    }

    private RateBound prescribed(Splitting splitting) {
        double step = splitting.prescribedStep();
        return splitting.low() > 0
                ? withContraction(step, splitting.contraction(step))
                : withContraction(Double.NaN, Double.NaN);
    }

    private static Optional<String> tooLarge(RateBound bound) {
        return bound.contracts() ? Optional.empty() : Optional.of("alpha is too large");
    }
}
