package io.saddlery.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The hard cases that need a formula. */
class FormulaSearchTest extends WiredTest {
    private static final String DOUBLE_WELL = "(x^2-1)^2 + y^2";
    private static final SearchSettings EULER = SearchSettings.DEFAULT.withMethod("euler");

    private SearchResult find(SearchSettings settings, String text, int index, double... start) {
        return search.find(formula(text, index, start), settings);
    }

    @Test
    void aMinimumIsLeftOrCalledTheWrongIndex() {
        SearchResult left = find(SearchSettings.DEFAULT, DOUBLE_WELL, 1, 1, 0);
        assertThat(left.status()).isEqualTo(Status.CONVERGED);
        assertThat(left.position()).containsExactly(new double[] {0, 0}, within(1e-7));
        assertThat(find(EULER.withStep(0.05), DOUBLE_WELL, 1, 1, 0).status()).isEqualTo(Status.WRONG_INDEX);
    }

    @Test
    void eulerClimbingTheSoftWallDivergesPromptlyWithAdvice() {
        for (SearchSettings settings : List.of(EULER, EULER.withStep(0.05))) {
            SearchResult result = find(settings, DOUBLE_WELL, 1, 0.9, 0.1);
            assertThat(result.status()).isEqualTo(Status.DIVERGED);
            assertThat(result.steps()).isLessThan(1000);
            assertThat(result.message()).contains("`step`");
        }
    }

    @Test
    void aStepOutOfTheDomainEndsEulerAndIsTakenBackByAuto() {
        SearchResult euler = find(EULER.withStep(2), "-x^2 + y*log(y)", 1, 0, 1);
        assertThat(euler.status()).isEqualTo(Status.NOT_FINITE);
        assertThat(euler.position()).containsExactly(0, 1);

        SearchResult auto = find(SearchSettings.DEFAULT, "-x^2 + y*log(y)", 1, 0, 1);
        assertThat(auto.status()).isEqualTo(Status.CONVERGED);
        assertThat(auto.position()).containsExactly(new double[] {0, 1 / Math.E}, within(1e-7));
    }

    @Test
    void barzilaiBorweinCrossesAStretchOfConstantGradient() {
        SearchResult result =
                find(SearchSettings.DEFAULT.withMethod("bb"), "min(abs(x), 1)^2/2 + max(abs(x) - 1, 0) - y^2", 1, 6, 0);
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.position()).containsExactly(new double[] {0, 0}, within(1e-7));
    }

    @Test
    void lorenzHasIndexOneAtTheOriginAndTwoOnAWing() {
        String lorenz = "10*(y - x); x*(28 - z) - y; x*y - 8/3*z";
        SearchResult origin = find(SearchSettings.DEFAULT, lorenz, 1, 0.5, 0.5, 0.5);
        assertThat(origin.status()).isEqualTo(Status.CONVERGED);
        assertThat(origin.position()).containsExactly(new double[3], within(1e-7));

        SearchResult wing = find(SearchSettings.DEFAULT, lorenz, 2, 8, 8, 26);
        assertThat(wing.status()).isEqualTo(Status.CONVERGED);
        assertThat(wing.position()).containsExactly(new double[] {8.485281, 8.485281, 27}, within(1e-6));
    }
}
