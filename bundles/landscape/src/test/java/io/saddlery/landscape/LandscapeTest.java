package io.saddlery.landscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.landscape.Budget;
import io.saddlery.api.landscape.Ending;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.landscape.Transition;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.linalg.Vectors;
import io.saddlery.support.Samples;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LandscapeTest extends WiredTest {

    @Test
    void muellerBrownHasFivePointsWithTheirBarriers() {
        Landscape landscape = explore(builder(EnergyRequest.of("mueller-brown"))
                .start(0.15, 0.25)
                .index(1)
                .build());

        assertThat(landscape.finished()).isTrue();
        assertThat(landscape.message()).contains("does not prove");
        assertThat(energies(landscape, 0))
                .containsExactly(new double[] {-146.69951721, -108.16672412, -80.76781813}, within(1e-7));
        assertThat(energies(landscape, 1)).containsExactly(new double[] {-72.24894011, -40.66484351}, within(1e-7));
        assertThat(landscape.edges()).hasSize(4);
        double[] barriers = landscape.transitions().stream()
                .flatMap(t -> t.sides().stream())
                .mapToDouble(Transition.Side::barrier)
                .sorted()
                .toArray();
        assertThat(barriers).containsExactly(new double[] {8.518878, 35.917784, 40.102975, 106.034674}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.1", "0, 0.5", "0, 0", "2, 2.4", "-5, -7"})
    void theButterflyHasNinePointsFromAnyStart(double x, double y) {
        Landscape landscape = explore(formula(BUTTERFLY, 2, x, y));
        assertThat(counts(landscape)).containsExactly(4, 4, 1);
        assertThat(landscape.edges()).hasSize(12);
    }

    /** Without the weights every unstable eigenvalue is repeated. */
    @ParameterizedTest
    @ValueSource(strings = {HYPERCUBE, "sum(i=1..d, (x[i]^2 - 1)^2)"})
    void eachEdgeOfAHypercubeChangesOneCoordinate(String text) {
        Landscape landscape = explore(formula(text, 4, new double[4]));

        assertThat(counts(landscape)).containsExactly(16, 32, 24, 8, 1);
        assertThat(landscape.edges())
                .hasSize(2 * 4 * 27)
                .allSatisfy(edge -> assertThat(Vectors.distance(
                                landscape.points().get(edge.from()).position(),
                                landscape.points().get(edge.to()).position()))
                        .isCloseTo(1, within(1e-7)));
    }

    @Test
    void allenCahnHasSixPointsUpToTranslation() {
        Problem problem =
                builder(EnergyRequest.of("allen-cahn").with("n", "24")).index(5).build();
        Landscape landscape = explore(problem);

        assertThat(counts(landscape)).containsExactly(2, 2, 1, 0, 0, 1);
        assertThat(landscape.points())
                .allSatisfy(point -> assertThat(point.zeroModes()).isEqualTo(point.index() < 3 ? point.index() : 0));
        assertThat(landscape.edges()).hasSize(1 + 2 + 4);
    }

    @Test
    void sevenAtomsHaveFourMinimaAndTwelveSaddles() {
        double[] x = new double[21];
        for (int i = 0; i < 5; i++) {
            x[3 * i] = 0.96 * Math.cos(2 * Math.PI * i / 5);
            x[3 * i + 1] = 0.96 * Math.sin(2 * Math.PI * i / 5);
        }
        x[17] = 0.57;
        x[20] = -0.57;
        EnergyRequest request =
                EnergyRequest.of("lennard-jones").withStructure(Structure.cluster(Collections.nCopies(7, "Ar"), x));
        Landscape landscape = explore(builder(request).index(1).build());

        assertThat(energies(landscape, 0))
                .containsExactly(new double[] {-16.505384, -15.935043, -15.593211, -15.533060}, within(1e-6));
        assertThat(energies(landscape, 1))
                .containsExactly(
                        new double[] {
                            -15.444734,
                            -15.319864,
                            -15.283421,
                            -15.097846,
                            -15.033384,
                            -15.026438,
                            -14.816400,
                            -14.811130,
                            -14.596946,
                            -14.568061,
                            -14.548573,
                            -12.548938
                        },
                        within(1e-6));
        assertThat(landscape.transitions())
                .allSatisfy(transition -> assertThat(transition.sides()).hasSize(2));
    }

    @Test
    void fiveChargesTurnThroughASquarePyramid() {
        Landscape landscape = explore(
                builder(EnergyRequest.of("thomson").with("n", "5")).index(1).build());
        assertThat(energies(landscape, 0)).containsExactly(new double[] {6.474691495}, within(1e-8));
        assertThat(energies(landscape, 1)).containsExactly(new double[] {6.483660521}, within(1e-8));
    }

    @Test
    void aFieldHasALandscapeWithoutEnergies() {
        Landscape landscape = explore(formula("x - x^3 + y/10; y - y^3 - x/10", 2, 0.1, 0.1));
        assertThat(counts(landscape)).containsExactly(4, 4, 1);
        assertThat(landscape.edges()).hasSize(12);
        assertThat(landscape.points()).allMatch(point -> Double.isNaN(point.energy()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"((x/1e-5)^2-1)^2 + 2*((y/1e-5)^2-1)^2", "1e6*(((x/1e4)^2-1)^2 + 2*((y/1e4)^2-1)^2)"})
    void noLengthIsBuiltIn(String text) {
        assertThat(counts(explore(formula(text, 2, 0, 0)))).containsExactly(4, 4, 1);
    }

    @Test
    void minimaAloneAreStillReachedThroughSaddles() {
        Landscape landscape = explore(formula(HYPERCUBE, 0, 1, 1, 1));
        assertThat(counts(landscape)).containsExactly(8);
        assertThat(landscape.edges()).isEmpty();
    }

    @Test
    void degenerateAndEmptyLandscapesEnd() {
        assertThat(counts(explore(formula("x^4 - y^2", 1, 0.3, 0.3)))).containsExactly(0, 1);
        Landscape ring = explore(formula("(x^2 + y^2 - 1)^2", 2, 0.3, 0.3));
        assertThat(ring.message()).contains("continuous family");
        assertThat(counts(ring)).containsExactly(100, 0, 1);
        assertThat(explore(formula("x + y", 1, 0, 0)).message()).contains("No search from the start");
    }

    @Test
    void theGraphDoesNotDependOnTheThreads() {
        Problem problem = formula("(x^2 + y^2)/10 - cos(2*x + y/3) - cos(2*y)", 2, 0.3, 0.3);
        Landscape alone = begin(problem).run(1, progress -> {});
        assertThat(alone.points()).hasSizeGreaterThan(100);
        assertIdentical(begin(problem).run(7, progress -> {}), alone);
    }

    @Test
    void eachBudgetIsNamedWhenItRunsOut() throws IOException {
        Problem endless = formula("sin(x) + 2*sin(y)", 1, 1, 1);
        Map<Ending, Budget> budgets = Map.of(
                Ending.MAX_SEARCHES, Budget.DEFAULT.withSearches(50),
                Ending.MAX_CALLS, Budget.DEFAULT.withCalls(5000),
                Ending.MAX_SECONDS, Budget.DEFAULT.withSeconds(0.1));
        for (Map.Entry<Ending, Budget> budget : budgets.entrySet()) {
            Exploration exploration = begin(endless);
            exploration.limit(budget.getValue());
            Landscape landscape = exploration.run(2, progress -> {});
            assertThat(landscape.ending()).isEqualTo(budget.getKey());
            assertThat(landscape.searches())
                    .isLessThanOrEqualTo(budget.getValue().searches());
            assertThat(landscape.message()).contains(budget.getKey().label().replace("max-", "`") + "`", "incomplete");
        }

        Landscape low = landscapes
                .begin(
                        formula(HYPERCUBE, 2, 1, 1),
                        SearchSettings.DEFAULT,
                        LandscapeSettings.DEFAULT.withMaxEnergy(2.5))
                .run(2, progress -> {});
        assertThat(low.ending()).isEqualTo(Ending.MAX_ENERGY);
        assertThat(counts(low)).containsExactly(4, 4);
    }

    @Test
    void anEnergyThatThrowsEndsItWithThePointsSoFar() {
        Energy wells = formula("(x^2-1)^2 + y^2", 1, 0, 0).energy();
        Energy fragile = new Energy() {
            @Override
            public int dimension() {
                return 2;
            }

            @Override
            public double evaluate(double[] x, double[] gradient) {
                if (x[0] < -0.5) {
                    throw new IllegalStateException("out of its table");
                }
                return wells.evaluate(x, gradient);
            }
        };
        Landscape landscape = begin(Problem.of(fragile).start(0.1, 0.1).build()).run(1, progress -> {});
        assertThat(landscape.ending()).isEqualTo(Ending.FAILED);
        assertThat(landscape.message()).contains("out of its table");
        assertThat(landscape.points()).isNotEmpty();
    }

    /** Atoms in a line have one free direction more than any others, so not every index suits every place. */
    @Test
    void aTrialOrALaterStartThatHasNoRoomForItsIndexIsPassedOver() throws IOException {
        double[] bent = {0, 0, 0, 1.12, 0, 0, 0.56, 0.97, 0};
        Problem.Builder three = atoms("lennard-jones", Samples.cluster(bent));
        Exploration fromLine =
                begin(three.start(0, 0, 0, 1.1, 0, 0, 2.3, 0, 0).index(4).build());
        fromLine.addStart(bent);

        for (Landscape landscape :
                List.of(explore(three.start(bent).index(3).build()), fromLine.run(2, progress -> {}))) {
            assertThat(landscape.ending()).as(landscape.message()).isEqualTo(Ending.FINISHED);
            assertThat(counts(landscape)).containsExactly(1, 0, 1);
        }
    }
}
