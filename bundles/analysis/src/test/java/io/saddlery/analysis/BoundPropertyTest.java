package io.saddlery.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlery.api.analysis.RateConstants;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.linalg.Vectors;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random rotated energies whose constants are known exactly. */
class BoundPropertyTest extends AnalysisTestBase {
    private RotatedEnergy energy(int d, int index) {
        double kappa = 1.2 + 8 * random.nextDouble();
        double[] eigenvalues = IntStream.range(0, d)
                .mapToDouble(i ->
                        (i < index ? -1 : 1) * (i == 0 ? 1 : i == 1 ? kappa : 1 + (kappa - 1) * random.nextDouble()))
                .toArray();
        return new RotatedEnergy(eigenvalues, 0.2 + 3 * random.nextDouble(), random);
    }

    @Test
    void theBoundIsNeverBrokenWhereItApplies() {
        int inexact = 0;
        int late = 0;
        for (int trial = 0; trial < 120; trial++) {
            int d = 2 + random.nextInt(6);
            RotatedEnergy energy = energy(d, random.nextInt(d + 1));
            RateConstants constants = energy.constants(0.4 / energy.cubic);
            Problem problem = energy.problem(constants.ball() * (0.2 + random.nextDouble()), random)
                    .directions(energy.directions(0.02 * random.nextDouble(), random))
                    .build();
            SearchSettings settings = SearchSettings.DEFAULT
                    .withStep((0.2 + 1.7 * random.nextDouble()) / constants.largest())
                    .withEigenSolver(List.of("exact", "lobpcg", "sirqit").get(trial % 3))
                    .withEigenStep(0.3 / constants.largest());
            RateResult result = measure(problem, settings, given(constants));
            assertBoundHeld(result);
            inexact += result.theory().orElseThrow().sine() > 1e-3 ? 1 : 0;
            late += result.coverage().orElseThrow().fromStep() > 0 ? 1 : 0;
        }
        assertThat(inexact).as("runs that test the approximate theorems").isGreaterThan(20);
        assertThat(late).as("runs that begin outside the conditions").isGreaterThan(20);
    }

    @Test
    void understatedConstantsAreReportedAsBroken() {
        for (int trial = 0; trial < 20; trial++) {
            RotatedEnergy energy = energy(4, 1 + trial % 3);
            RateConstants truth = energy.constants(0.01 / energy.cubic);
            boolean soft = trial % 2 == 0;
            RateConstants wrong = soft
                    ? new RateConstants(1.1, truth.largest(), truth.lipschitz(), truth.ball())
                    : new RateConstants(truth.mu(), 0.9 * truth.largest(), truth.lipschitz(), truth.ball());
            double step = (soft ? 0.5 : 1.98) / truth.largest();
            RateResult result = measure(
                    energy.problem(0, random)
                            .start(energy.alongEveryAxis(truth.ball() / 4))
                            .build(),
                    SearchSettings.DEFAULT.withStep(step).withEigenSolver("exact"),
                    given(wrong));
            assertThat(result.coverage().orElseThrow().holds()).isFalse();
            assertThat(result.notes()).anyMatch(note -> note.contains("do not hold at the saddle"));
        }
    }

    @Test
    void anUnderstatedLipschitzConstantIsReportedAsBroken() {
        RotatedEnergy energy = new RotatedEnergy(new double[] {1}, 1, random);

        Problem problem =
                Problem.of(energy).start(energy.alongEveryAxis(-0.5)).index(0).build();
        SearchSettings settings = SearchSettings.DEFAULT.withStep(0.1);
        assertThat(measure(problem, settings, given(new RateConstants(1, 1, 0, 1)))
                        .coverage()
                        .orElseThrow()
                        .breach())
                .hasValue(1);
        assertBoundHeld(measure(problem, settings, given(energy.constants(0.6))));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 12, 60})
    void theEstimatesMatchTheTrueConstants(int d) {
        RotatedEnergy energy = energy(d, 1 + d / 5);
        RateResult result = measure(energy.problem(0.3 / energy.cubic, random).build(), 0.1);
        RateConstants estimated = result.theory().orElseThrow().constants();
        RateConstants truth = energy.constants(estimated.ball());
        assertThat(estimated.mu()).isCloseTo(truth.mu(), withinPercentage(1));
        assertThat(estimated.largest()).isCloseTo(truth.largest(), withinPercentage(1));
        assertThat(estimated.lipschitz()).isCloseTo(truth.lipschitz(), withinPercentage(1));
        assertThat(result.saddle().orElseThrow().position()).containsExactly(energy.saddle, within(1e-13));
        assertThat(result.notes()).anyMatch(note -> note.contains("are estimates"));
        assertBoundHeld(result);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 60})
    void alphaIsTheSineOfTheDirectionsError(int d) {
        RotatedEnergy energy = energy(d, 1);
        double[] exact = energy.directions(0, random).get(0);
        double[] turned = Vectors.unit(energy.directions(0.003, random).get(0)).orElseThrow();
        double cosine = Vectors.dot(exact, 0, turned, 0, d);
        RateResult result =
                measure(energy.problem(0.01, random).directions(List.of(turned)).build(), 0.1);
        assertThat(result.trace().column("alpha")[0]).isCloseTo(Math.sqrt(1 - cosine * cosine), withinPercentage(5));
    }
}
