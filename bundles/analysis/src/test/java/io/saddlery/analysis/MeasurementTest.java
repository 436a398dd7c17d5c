package io.saddlery.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.analysis.PaperResult;
import io.saddlery.api.analysis.RateOptions;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.energy.Constraint;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.InnerProduct;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementTest extends AnalysisTestBase {
    private final RotatedEnergy plain = new RotatedEnergy(new double[] {-2, 1, 8}, 1, random);

    private Problem builtIn(String name, String... parameter) {
        EnergyRequest request = EnergyRequest.of(name);
        return saddlery.catalog()
                .problem(parameter.length == 0 ? request : request.with(parameter[0], parameter[1]))
                .build();
    }

    /** The sum of weight x^power over the coordinates. */
    private static class Powers implements Energy {
        private final double[] weights;
        private final int[] powers;

        Powers(double[] weights, int... powers) {
            this.weights = weights;
            this.powers = powers;
        }

        @Override
        public int dimension() {
            return weights.length;
        }

        @Override
        public double evaluate(double[] x, double[] gradient) {
            Arrays.setAll(gradient, i -> weights[i] * powers[i] * Math.pow(x[i], powers[i] - 1));
            return IntStream.range(0, x.length)
                    .mapToDouble(i -> weights[i] * Math.pow(x[i], powers[i]))
                    .sum();
        }
    }

    private static void assertNoBound(RateResult result, String cause) {
        assertThat(result.coverage()).isEmpty();
        assertThat(result.obstacles()).singleElement().asString().contains(cause);
        assertThat(Arrays.stream(result.trace().column("bound"))).allMatch(value -> value.isNaN());
    }

    @Test
    void thePapersExperimentsGiveTheReferenceValues() {
        PaperResult paper = analysis.paper(SearchSettings.DEFAULT.withThreads(2), progress -> {});
        List<PaperResult.Run> runs = paper.examples().subList(0, 3).stream()
                .flatMap(example -> example.runs().stream())
                .toList();
        double[] kappas = {11.5601, 26.3543, 46.3809, 4.7009, 4.7009, 4.7009, 4.7009, 721.949, 721.949, 721.949, 721.949
        };
        double[] rates = {
            0.86137, 0.935141, 0.962377, 0.99944, 0.99944, 0.999439, 0.999439, 0.998312, 0.998312, 0.998312, 0.998312
        };
        long[] steps = {113, 240, 422, 32_960, 31_318, 30_610, 30_610, 7_715, 7_841, 7_866, 7_856};
        assertThat(runs).hasSize(steps.length);
        for (int i = 0; i < steps.length; i++) {
            RateResult rate = runs.get(i).rate();
            assertThat(rate.saddle().orElseThrow().kappa()).isCloseTo(kappas[i], withinPercentage(0.002));
            assertThat(rate.observedRate().orElseThrow()).isCloseTo(rates[i], within(i == 0 ? 2e-5 : 2e-6));
            assertThat(runs.get(i).stepsToTarget().orElseThrow()).isCloseTo(steps[i], withinPercentage(0.2));
            assertBoundHeld(rate);
        }
        assertThat(runs.get(7).rate().notes()).anyMatch(note -> note.contains("eigenvalue -8.4413"));
        assertThat(paper.claims().subList(0, 10))
                .filteredOn(claim -> !claim.confirmed())
                .hasSize(2)
                .allMatch(claim -> claim.statement().startsWith("Example 3"));
        assertThat(paper.examples().get(3).runs())
                .hasSize(12)
                .allMatch(run -> run.rate().search().steps() == 3000)
                .extracting(run -> run.rate().search().gradientNorm())
                .doesNotHaveDuplicates();
        // From random first directions the ranking appears, but LOBPCG's sweeps then matter.
        assertThat(paper.claims().subList(10, paper.claims().size()))
                .allMatch(claim -> claim.statement().startsWith("Example 3, from random first directions"))
                .extracting(PaperResult.Claim::confirmed)
                .containsExactly(true, true, false);
    }

    @Test
    void theBestStepSavesTheStepsThatItSays() {
        Problem problem = plain.problem(0.05, random).build();
        RateResult result = measure(problem, 0.02);
        SearchSettings best = analysis.withOptimalStep(problem, SearchSettings.DEFAULT.withMethod("euler"));
        assertThat(result.saddle().orElseThrow().optimalStep()).isCloseTo(2.0 / 9, within(1e-6));
        assertThat(best.step().orElseThrow()).isBetween(0.984 * 2 / 9, 2.0 / 9);
        long saved =
                result.search().steps() - saddlery.search().find(problem, best).steps();
        assertThat(result.trial().orElseThrow().saved().orElseThrow())
                .isGreaterThan(500)
                .isCloseTo(saved, within(1L));
        assertThat(result.observedRate().orElseThrow()).isCloseTo(0.98, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"powell,lobpcg", "powell,sirqit", "biggs,lobpcg", "rosenbrock,sirqit"})
    void theOptimalStepConvergesOnThePapersExamples(String energy, String solver) {
        Problem problem = builtIn(energy);
        SearchSettings settings = SearchSettings.DEFAULT
                .withMethod("euler")
                .withEigenSolver(solver)
                .withMaxSteps(20_000);
        SearchResult result = saddlery.search().find(problem, analysis.withOptimalStep(problem, settings));
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.position())
                .containsExactly(problem.defaults().knownSaddle().orElseThrow(), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2", "3"})
    void theBestStepBeatsThePapersAndTheAsymptoticOne(String number) {
        Problem problem = builtIn("powell", "case", number);
        RateResult result = measure(problem, 0.009);
        RateResult.Trial best = result.trial().orElseThrow();
        assertThat(best.saved().orElseThrow()).isPositive();
        assertThat(best.steps().orElseThrow())
                .isLessThan(measure(problem, result.saddle().orElseThrow().optimalStep())
                        .search()
                        .steps());
    }

    @Test
    void theObservedRateIgnoresTheRoundOffFloor() {
        SearchSettings endless =
                SearchSettings.DEFAULT.withStep(0.1).withTolerance(0).withMaxSteps(3_000);
        RateResult result = measure(plain.problem(0.1, random).build(), endless, RateOptions.DEFAULT);
        assertThat(result.observedRate().orElseThrow()).isCloseTo(0.9, within(1e-4));
        assertBoundHeld(result);
    }

    @Test
    void aStepAboveTwoOverLGetsNoBoundButTheBestStep() {
        RateResult result = measure(plain.problem(0.05, random).build(), 0.3);
        assertNoBound(result, "2/L");
        assertThat(result.search().steps()).isLessThan(5_000);
        assertThat(result.search().message()).contains("oscillates");
        assertThat(result.trial().orElseThrow().steps()).isPresent();
    }

    @Test
    void aRunThatStaysOutsideTheRadiusGetsNoBound() {
        assertNoBound(
                measure(builtIn("biggs"), SearchSettings.DEFAULT.withMaxSteps(50), RateOptions.DEFAULT),
                "outside the radius");
    }

    @Test
    void frozenPoorDirectionsGetNoBound() {
        Problem problem = plain.problem(0.05, random)
                .directions(plain.directions(0.1, random))
                .build();
        SearchSettings frozen =
                SearchSettings.DEFAULT.withStep(0.1).withEigenSolver("sirqit").withEigenStep(1e-9);
        assertNoBound(measure(problem, frozen, RateOptions.DEFAULT), "alpha is too large");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void aDegenerateSaddleGetsNoBound(double start) {
        Problem problem = Problem.of(new Powers(new double[] {-1, 1}, 2, 4))
                .start(0.2, start)
                .build();
        assertNoBound(
                measure(problem, SearchSettings.DEFAULT.withStep(0.1).withMaxSteps(5_000), RateOptions.DEFAULT),
                "degenerate");
        assertThatThrownBy(() -> analysis.withOptimalStep(problem, SearchSettings.DEFAULT))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("degenerate");
    }

    @Test
    void aPointOfAnotherIndexGetsNoBound() {
        assertNoBound(
                measure(
                        Problem.of(new Powers(new double[] {1, 1}, 2, 2))
                                .start(0, 0)
                                .build(),
                        0.1),
                "index 0, not 1");
    }

    @Test
    void anEnergyWithoutASaddleGetsNoBound() {
        assertNoBound(
                measure(
                        Problem.of(new Powers(new double[] {1, 1}, 1, 2))
                                .start(0, 1)
                                .build(),
                        SearchSettings.DEFAULT.withStep(0.1).withMaxSteps(100),
                        RateOptions.DEFAULT),
                "No saddle");
    }

    @Test
    void fixedCoordinatesAndTheInnerProductDecideTheSpectrum() {
        class Weighted extends Powers implements InnerProduct {
            Weighted() {
                super(new double[] {-4, 500, 3}, 2, 2, 2);
            }

            @Override
            public double[] weights() {
                return new double[] {4, 1, 0.5};
            }
        }
        RateResult result =
                measure(Problem.of(new Weighted()).start(0.5, 7, 2).fix(1).build(), 0.1);
        assertThat(result.saddle().orElseThrow().mu()).isCloseTo(2, within(1e-6));
        assertThat(result.saddle().orElseThrow().largest()).isCloseTo(12, within(1e-6));
        assertThat(result.trace().column("distance")[0]).isCloseTo(Math.sqrt(3), within(1e-9));
        assertBoundHeld(result);
    }

    @Test
    void rigidMotionsAreProjectedOut() {
        double[] nearSquare = {0, 0, 0.01, 1.1, 0, 0, 0.55, 0.97, 0, 0.56, -0.96, 0.02};
        Structure atoms = Structure.cluster(Collections.nCopies(4, "Ar"), nearSquare);
        RateResult result = measure(
                saddlery.catalog()
                        .problem(EnergyRequest.of("lennard-jones").withStructure(atoms))
                        .index(1)
                        .build(),
                0.004);
        assertThat(result.search().spectrum().orElseThrow().zeroModes()).isEqualTo(6);
        assertThat(result.observedRate().orElseThrow())
                .isCloseTo(result.predictedRate().orElseThrow(), within(1e-5));
        assertBoundHeld(result);
    }

    @Test
    void aConstraintIsMeasuredInItsTangentSpace() {
        Problem problem = Problem.of(new Powers(new double[] {1, 2, 5}, 2, 2, 2))
                .start(0.1, 1, 0.1)
                .constraint(Constraint.unitSpheres(3))
                .build();
        RateResult result = measure(problem, 0.1);
        assertThat(result.saddle().orElseThrow().kappa()).isCloseTo(3, within(1e-5));
        assertThat(result.observedRate().orElseThrow()).isCloseTo(0.8, within(1e-4));
        assertBoundHeld(result);
    }

    @Test
    void aFieldIsRefusedWithTheReason() {
        VectorField field = new VectorField() {
            @Override
            public int dimension() {
                return 1;
            }

            @Override
            public void velocity(double[] x, double[] velocity) {
                velocity[0] = x[0];
            }
        };
        assertThatThrownBy(() -> measure(Problem.of(field).start(1).build(), 0.1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("symmetric Hessian");
    }

    @Test
    void theObserverCanCancel() {
        SearchObserver impatient = new SearchObserver() {
            private long steps;

            @Override
            public void onStep(SearchProgress progress) {
                steps = progress.steps();
            }

            @Override
            public boolean cancelled() {
                return steps >= 20;
            }
        };
        assertThatThrownBy(() ->
                        analysis.measure(builtIn("biggs"), SearchSettings.DEFAULT, RateOptions.DEFAULT, impatient))
                .isInstanceOf(CancellationException.class);
    }
}
