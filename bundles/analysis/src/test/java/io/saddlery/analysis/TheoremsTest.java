package io.saddlery.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.analysis.RateBound;
import io.saddlery.api.analysis.RateConstants;
import io.saddlery.api.analysis.Theory;
import io.saddlery.api.analysis.Theory.Theorem;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are the formulas as the paper prints them. */
class TheoremsTest {
    private static final double MU = 2;
    private static final double L = 9;
    private static final double M = 5;
    private static final double KAPPA = L / MU;
    private static final RateConstants CONSTANTS = new RateConstants(MU, L, M, 10);

    private static Theory theory(int index, double sine) {
        return new Theorems(CONSTANTS, index).theory(sine, OptionalDouble.empty());
    }

    private static void assertBound(Theorem theorem, String number, double step, double radius, double rate) {
        assertThat(theorem.number()).isEqualTo(number);
        assertThat(theorem.obstacle()).isEmpty();
        RateBound bound = theorem.bound();
        assertThat(new double[] {bound.step(), bound.radius(), bound.rate(), bound.after(7, 0.1)})
                .containsExactly(
                        new double[] {step, radius, rate, Math.pow(rate, 7) * radius * 0.1 / (radius - 0.1)},
                        within(1e-13));
    }

    @Test
    void exactEigenvectors() {
        assertBound(theory(1, 0).theorems().get(0), "4.2", 2 / (L + MU), 2 * MU / M, 1 - 2 / (KAPPA + 3));
        assertBound(theory(3, 0).theorems().get(2), "5.2", 2 / (L + MU), 2 * MU / M, 1 - 2 / (KAPPA + 3));
        assertThat(theory(3, 0).theorems().get(0).obstacle()).contains("the index is 3, not 1");
        assertThat(theory(3, 0.01).theorems().get(2).obstacle()).contains("the directions are not exact");
    }

    @Test
    void sectionFourTakesTheSinesSquare() {
        double alpha = 1e-4;
        double eta = 1 - 2 * alpha - 2 * KAPPA * (alpha + 2 * Math.sqrt(alpha));
        assertBound(
                theory(1, 0.01).theorems().get(1),
                "4.5",
                2 / (L + (1 - 2 * alpha) * MU),
                2 * MU * eta / M,
                1 - 2 * eta / (KAPPA + 1 - 2 * alpha + 2 * eta));
    }

    @Test
    void sectionFiveTakesTheSine() {
        double alpha = 0.01;
        double eta = 1 - alpha - KAPPA * alpha * (alpha + 5);
        assertBound(
                theory(2, alpha).theorems().get(3),
                "5.5",
                2 / (L * (1 - alpha * alpha) + MU * (1 - alpha)),
                2 * MU * eta / M,
                1 - 2 * eta / (KAPPA * (1 - alpha * alpha) + 1 - alpha + 2 * eta));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theLargestAlphaIsWhereTheConditionFails(int place) {
        double largest = theory(1, 0).theorems().get(place).largestAlpha();
        double sine = place == 1 ? Math.sqrt(largest) : largest;
        assertThat(theory(1, sine * (1 - 1e-9)).theorems().get(place).obstacle())
                .isEmpty();
        assertThat(theory(1, sine * (1 + 1e-9)).theorems().get(place).obstacle())
                .contains("alpha is too large");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.18, 0.22})
    void anyStepBelowTwoOverLContracts(double step) {
        RateBound bound = new Theorems(CONSTANTS, 2).bound(step, 0);
        assertThat(bound.q()).isCloseTo(1 - Math.max(Math.abs(1 - step * L), Math.abs(1 - step * MU)), within(1e-15));
        assertThat(bound.c()).isEqualTo(M * step / 2);
    }

    @Test
    void theFailingConditionIsNamed() {
        Theorems theorems = new Theorems(CONSTANTS, 2);
        assertThat(theorems.theory(0, OptionalDouble.of(0.3)).obstacle().orElseThrow())
                .contains("2/L");
        assertThat(theorems.theory(1, OptionalDouble.empty()).obstacle().orElseThrow())
                .contains("alpha is too large");
        assertThat(theorems.theory(0.2, OptionalDouble.of(0.1)).bound().rate()).isNaN();
    }
}
