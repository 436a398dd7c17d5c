package io.saddlery.standalone;

import static io.saddlery.standalone.Fixtures.AUTO;
import static io.saddlery.standalone.Fixtures.EULER;
import static io.saddlery.standalone.Fixtures.converged;
import static io.saddlery.standalone.Fixtures.energy;
import static io.saddlery.standalone.Fixtures.find;
import static io.saddlery.standalone.Fixtures.spectrum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.api.search.DerivativeCheck;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Never a wrong answer called right. */
class VerificationTest {
    private static Problem.Builder atOrigin(Energy energy) {
        return Problem.of(energy).start(new double[energy.dimension()]);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 1000})
    void findsTheNegativeModeThatTheSearchNeverSaw(int d) {
        Energy energy = new RotatedQuadratic(
                0, IntStream.range(0, d).mapToDouble(i -> i < 2 ? i - 2 : i - 1).toArray());
        double[] second = new double[d];
        second[1] = 1;

        SearchResult result = find(
                Problem.of(energy).start(second).index(1).directions(List.of(second)),
                EULER.withEigenSolver("sirqit").withStep(1.0 / d));

        assertThat(result.status()).isEqualTo(Status.WRONG_INDEX);
        assertThat(result.spectrum().orElseThrow().index()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"1e-8, EXACT", "1, EXACT", "1e8, EXACT", "1e-8, FORWARD", "1e8, DIMER"})
    void countsRepeatedAndZeroModesMatrixFreeAtAnyScale(double scale, HessianMode mode) {
        double[] eigenvalues = RotatedQuadratic.repeated(-1.2, 1, -0.07, 4, 0, 3, 0.05, 3, 0.3, 900);
        for (int seed = 1; seed <= 5; seed++) {
            Energy energy = new RotatedQuadratic(
                    seed, Arrays.stream(eigenvalues).map(v -> v * scale).toArray());

            Spectrum spectrum = spectrum(atOrigin(energy), AUTO.withSeed(seed).withHessian(mode));

            assertThat(List.of(spectrum.index(), spectrum.zeroModes())).containsExactly(5, 3);
            assertThat(spectrum.doubt()).isEmpty();
        }
    }

    @Test
    void findsOneFaintNegativeModeBelowATightCluster() {
        // A random vector is within 1e-2 of an eigenvector here, so a residual test alone would stop at once.
        for (int seed = 1; seed <= 10; seed++) {
            Energy energy = new RotatedQuadratic(seed, RotatedQuadratic.repeated(-1e-4, 1, 1, 50_000));
            assertThat(spectrum(atOrigin(energy), AUTO.withSeed(seed)).index()).isEqualTo(1);
        }
    }

    @Test
    void admitsWhenThereAreTooManyToCount() {
        Energy energy = new RotatedQuadratic(1, RotatedQuadratic.repeated(-1, 4000));

        SearchResult result = find(atOrigin(energy).index(1), EULER);

        assertThat(result.status()).isEqualTo(Status.WRONG_INDEX);
        assertThat(result.message()).contains("lower bounds");
    }

    @Test
    void aMinimumIsTheWrongIndex() {
        SearchResult result = find(Problem.of(Fixtures.DOUBLE_WELL).start(1, 0).index(1), EULER);

        assertThat(result.status()).isEqualTo(Status.WRONG_INDEX);
        assertThat(result.message()).contains("minimum");
    }

    @Test
    void anInflectionIsNoSaddle() {
        Energy cubic = energy(2, (x, g) -> {
            g[0] = 3 * x[0] * x[0];
            g[1] = 2 * x[1];
            return x[0] * x[0] * x[0] + x[1] * x[1];
        });

        SearchResult result = find(Problem.of(cubic).start(-0.5, 0.1).index(1), AUTO.withRestarts(false));

        assertThat(result.status()).isEqualTo(Status.WRONG_INDEX);
        assertThat(result.spectrum().orElseThrow().zeroModes()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void aQuarticDirectionIsAZeroMode(double y) {
        Energy quartic = energy(2, (x, g) -> {
            g[0] = -2 * x[0];
            g[1] = 4 * Math.pow(x[1], 3);
            return Math.pow(x[1], 4) - x[0] * x[0];
        });

        SearchResult result = converged(Problem.of(quartic).start(0.1, y).index(1), AUTO);

        assertThat(result.spectrum().orElseThrow().zeroModes()).isEqualTo(1);
        assertThat(result.message()).contains("degenerate");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 400})
    void aRingOfMinimaHasAZeroModeThoughTheLooseToleranceBendsIt(int d) {
        Energy hat = energy(d, (x, g) -> {
            double well = x[0] * x[0] + x[1] * x[1] - 1;
            Arrays.setAll(g, i -> i < 2 ? 4 * well * x[i] : x[i]);
            return well * well + 0.5 * Vectors.dot(x, 2, x, 2, d - 2);
        });

        Spectrum spectrum = converged(
                        Problem.of(hat)
                                .start(Arrays.copyOf(new double[] {0.5, 0.6}, d))
                                .index(0),
                        EULER.withStep(0.05).withTolerance(1e-4))
                .spectrum()
                .orElseThrow();

        assertThat(spectrum.zeroModes()).isEqualTo(1);
    }

    @Test
    void aRingOfMinimaIsNeverASaddleHoweverNearThePointIs() {
        Energy hat = new RingOfMinima();
        for (double inside = 1e-13; inside < 1e-9; inside *= 1.07) {
            assertThat(spectrum(Problem.of(hat).start(0.6 * (1 - inside), 0.8 * (1 - inside)), AUTO)
                            .index())
                    .as("%g inside", inside)
                    .isZero();
        }
    }

    private static final class RingOfMinima implements Energy, ExactHessian {
        @Override
        public int dimension() {
            return 2;
        }

        @Override
        public double evaluate(double[] x, double[] gradient) {
            double well = Vectors.dot(x, x) - 1;
            Arrays.setAll(gradient, i -> 4 * well * x[i]);
            return well * well;
        }

        @Override
        public LinearOperator hessian(double[] x) {
            return (block, result, count) -> {
                for (int i = 0; i < 2 * count; i++) {
                    result[i] = 4 * (Vectors.dot(x, x) - 1) * block[i]
                            + 8 * Vectors.dot(x, 0, block, i - i % 2, 2) * x[i % 2];
                }
            };
        }
    }

    @Test
    void aFadingTailIsNoStationaryPoint() {
        Energy tail = energy(2, (x, g) -> {
            g[0] = Math.exp(-x[0]);
            g[1] = 2 * x[1];
            return x[1] * x[1] - Math.exp(-x[0]);
        });

        assertThat(find(Problem.of(tail).start(1, 0.1).index(1), AUTO).status())
                .isIn(Status.WRONG_INDEX, Status.DIVERGED);
    }

    @Test
    void anEndlessSlopeIsNoDegenerateMinimum() {
        Energy slope = energy(2, (x, g) -> {
            g[0] = Math.exp(x[0]);
            g[1] = 2 * x[1];
            return Math.exp(x[0]) + x[1] * x[1];
        });

        assertThat(find(Problem.of(slope).start(0, 1).index(0), AUTO.withRestarts(false))
                        .message())
                .contains("plateau");
    }

    @Test
    void aDeclaredZeroModeIsCheckedNotBelieved() {
        class Boastful implements Energy, ZeroModes {
            private final Energy real = new RotatedQuadratic(0, -1, -2, 3);

            @Override
            public int dimension() {
                return 3;
            }

            @Override
            public double evaluate(double[] x, double[] gradient) {
                return real.evaluate(x, gradient);
            }

            @Override
            public List<double[]> zeroModes(double[] x) {
                return List.of(new double[] {1, 0, 0});
            }
        }

        Spectrum spectrum = spectrum(atOrigin(new Boastful()), AUTO);

        assertThat(List.of(spectrum.index(), spectrum.zeroModes())).containsExactly(2, 0);
    }

    private static Problem.Builder roundedToSixDecimals() {
        return Problem.of(energy(2, (x, g) -> {
                    double value = Fixtures.DOUBLE_WELL.evaluate(x, g);
                    Arrays.setAll(g, i -> Math.rint(g[i] * 1e6) / 1e6);
                    return value;
                }))
                .start(0.2, 0.1)
                .index(1);
    }

    @Test
    void aRoundedGradientWorksWithALongerDimer() {
        assertThat(converged(roundedToSixDecimals(), AUTO.withDimerLength(1e-2).withTolerance(1e-5))
                        .position())
                .containsExactly(new double[2], within(1e-5));
    }

    @Test
    void curvatureLostInNoiseIsUncertain() {
        SearchResult result = find(roundedToSixDecimals().start(0, 0), AUTO.withDimerLength(1e-8));

        assertThat(result.status()).isEqualTo(Status.WRONG_INDEX);
        assertThat(result.message()).contains("uncertain", "`dimerLength`");
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 5000})
    void aWrongGradientIsTracedToItsCoordinate(int d) {
        Energy right = new RotatedQuadratic(
                3, IntStream.range(0, d).mapToDouble(i -> i % 7 - 2).toArray());
        Energy wrong = energy(d, (x, g) -> {
            double value = right.evaluate(x, g);
            g[d - 2] += 0.1;
            return value;
        });
        double[] x = Fixtures.jitter(new double[d], 1, 1);

        assertThat(Fixtures.SADDLERY
                        .search()
                        .checkDerivatives(Problem.of(right).start(x).build(), AUTO)
                        .agrees())
                .isTrue();
        DerivativeCheck check = Fixtures.SADDLERY
                .search()
                .checkDerivatives(Problem.of(wrong).start(x).build(), AUTO);
        assertThat(check.agrees()).isFalse();
        assertThat(check.gradient().orElseThrow().coordinate()).isEqualTo(d - 2);
    }
}
