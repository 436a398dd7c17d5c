package io.saddlery.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.path.Leg;
import io.saddlery.api.path.PathGoal;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.path.RoutePoint;
import io.saddlery.api.search.Problem;
import io.saddlery.linalg.Vectors;
import io.saddlery.support.Samples;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectTest extends PathTestBase {
    private static final double[] MUELLER_BROWN = {-146.699517, -40.664844, -80.767818, -72.248940, -108.166724};

    private Problem muellerBrown() {
        return builtIn("mueller-brown").start(-0.5, 1.5).build();
    }

    @Test
    void theOuterMinimaOfMuellerBrownAreJoinedThroughTheThird() {
        PathResult result = paths.connect(muellerBrown(), new double[] {0.6, 0}, DEFAULT);

        assertThat(result.ending()).isEqualTo(PathResult.Ending.COMPLETE);
        assertThat(energies(result)).containsExactly(MUELLER_BROWN, within(1e-6));
        assertThat(result.barrier()).isCloseTo(106.034673, within(1e-5));
        assertThat(result.message()).contains("A lower route may exist");
    }

    /** The coarser grid pins the stripe, but barely. */
    @ParameterizedTest
    @ValueSource(ints = {16, 24})
    void itStepsOffTheSummitThatTheStraightLineMeets(int n) {
        double[] ones = DoubleStream.generate(() -> 1).limit((long) n * n).toArray();
        Problem field = builtIn("allen-cahn", "n", "" + n).start(ones).build();
        double stripe = converged(
                        field.toBuilder().start(Samples.stripeStart(n)).index(1), DEFAULT)
                .energy();

        PathResult result = paths.connect(field, Vectors.scaled(-1, ones), DEFAULT);

        assertThat(spectrum(field.toBuilder().start(new double[n * n]), DEFAULT).index())
                .isGreaterThan(1);
        assertThat(energies(result)).containsExactly(new double[] {0, stripe, 0}, within(1e-7));
    }

    @Test
    void aCheapEnergyGoesOnToLookForALowerRouteThanTheFirst() {
        // The straight line crosses a narrow pass. On either side of it the ridge is lower.
        Problem ridge = formula("(x^2 - 1)^2*(2 + 20*y^2*exp(-30*y^2) - 3*y^2*exp(-2*y^2)) + 0.2*y^2", 0, -1, 0);

        PathResult result = paths.connect(ridge, new double[] {1, 0}, DEFAULT);

        assertThat(converged(ridge.toBuilder().start(0, 0).index(1), DEFAULT).energy())
                .isEqualTo(2);
        assertThat(result.barrier()).isLessThan(1.6);
    }

    /** A bowl with random ripples, in the given units of length for each unknown and of energy. */
    private record Ripples(double[][] waves, double[] units, double height, boolean costly)
            implements Energy, Defaults {
        @Override
        public int dimension() {
            return units.length;
        }

        @Override
        public double evaluate(double[] position, double[] gradient) {
            double[] x = new double[units.length + 1];
            Arrays.setAll(x, i -> i < units.length ? position[i] / units[i] : 1);
            double[] slopes = x.clone();
            double sum = Vectors.dot(x, x) / 2;
            for (double[] wave : waves) {
                sum += Math.cos(Vectors.dot(wave, x)) / 2;
                Vectors.move(slopes, -Math.sin(Vectors.dot(wave, x)) / 2, wave, slopes);
            }
            Arrays.setAll(gradient, i -> height * slopes[i] / units[i]);
            return height * sum;
        }
    }

    @ParameterizedTest
    @CsvSource({"0, false", "4, false", "0, true"})
    void randomEndsAreConnectedBySaddlesThatDescendToTheirNeighbours(int decades, boolean costly) {
        Random random = new Random(1);
        for (int trial = 0; trial < 8; trial++) {
            double[][] waves = Stream.generate(() -> Vectors.scaled(1.7, Vectors.gaussian(4, random)))
                    .limit(18)
                    .toArray(double[][]::new);
            double[] units = random.ints(4, -decades, decades + 1)
                    .mapToDouble(power -> Math.pow(10, power))
                    .toArray();
            Ripples ripples = new Ripples(waves, Arrays.copyOf(units, 3), units[3], costly);
            double[] from = Arrays.copyOf(Vectors.scaled(1.5, units), 3);

            PathResult result = paths.connect(
                    Problem.of(ripples).start(from).build(), Vectors.scaled(-1, from), DEFAULT.withMaxCalls(100_000));

            assertThat(result.complete()).as(result.message()).isTrue();
            double[] route = energies(result);
            for (int k = 1; k < route.length && decades == 0; k += 2) {
                Problem saddle = Problem.of(new Ripples(waves, ripples.units(), units[3], false))
                        .start(result.route().get(k).position())
                        .build();
                assertThat(energies(paths.descend(saddle, DEFAULT)))
                        .containsExactly(
                                new double[] {
                                    Math.max(route[k - 1], route[k + 1]), route[k], Math.min(route[k - 1], route[k + 1])
                                },
                                within(1e-6));
            }
        }
    }

    @Test
    void aSpentBudgetReturnsWhatWasFoundAndNamesTheGap() {
        AtomicLong atFirstSaddle = new AtomicLong();
        PathGoal goal = PathGoal.connect(0.6, 0);
        paths.run(muellerBrown(), goal, DEFAULT, now -> atFirstSaddle.compareAndSet(0, now.saddles() * now.calls()));

        PathResult result =
                paths.connect(muellerBrown(), new double[] {0.6, 0}, DEFAULT.withMaxCalls(atFirstSaddle.get() + 5));

        assertThat(result.ending()).isEqualTo(PathResult.Ending.MAX_CALLS);
        assertThat(result.complete()).isFalse();
        assertThat(calls(result)).isEqualTo(atFirstSaddle.get() + 5);
        assertThat(result.route()).extracting(RoutePoint::index).containsExactly(0, 1, 0, 0);
        assertThat(result.message()).contains("gap is left between the minima at points 3 and 4");
    }

    @Test
    void wellsThatNoSaddleJoinsAreNotCalledConnected() {
        PathResult result = paths.connect(formula("1/x^2 + x^2 + y^2", 0, -1, 0), new double[] {1, 0}, DEFAULT);

        assertThat(result.ending()).isEqualTo(PathResult.Ending.INCOMPLETE);
        assertThat(result.legs()).extracting(Leg::descent).containsExactly(Leg.Descent.NONE);
    }

    @Test
    void endsThatCannotBeConnectedAreRefusedWithTheReason() {
        assertThatThrownBy(() -> paths.connect(muellerBrown(), new double[] {-0.6, 1.4}, DEFAULT))
                .hasMessageContaining("same minimum");
        assertThatThrownBy(() -> paths.connect(muellerBrown(), new double[] {1, 2, 3}, DEFAULT))
                .hasMessageContaining("3 coordinates");
        assertThatThrownBy(
                        () -> paths.connect(muellerBrown().toBuilder().fix(1).build(), new double[] {0.6, 0}, DEFAULT))
                .hasMessageContaining("Coordinate 2 is fixed");
    }

    @Test
    void aPlugInThatThrowsEndsTheRunWithWhatItHad() {
        AtomicLong left = new AtomicLong(120);
        Energy failing = Samples.energy(2, (x, gradient) -> {
            if (left.decrementAndGet() < 0) {
                throw new IllegalStateException("out of licences");
            }
            return Samples.DOUBLE_WELL.evaluate(x, gradient);
        });

        PathResult result = paths.connect(Problem.of(failing).start(-1, 0).build(), new double[] {1, 0}, DEFAULT);

        assertThat(result.ending()).isEqualTo(PathResult.Ending.FAILED);
        assertThat(result.message()).contains("out of licences");
        assertThat(result.route()).hasSize(2);
    }
}
