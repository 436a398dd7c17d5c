package io.saddlery.search;

import static io.saddlery.support.Samples.AUTO;
import static io.saddlery.support.Samples.energy;
import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.api.search.DerivativeCheck;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.Spectrum;
import io.saddlery.linalg.ScalarKernels;
import io.saddlery.linalg.Vectors;
import io.saddlery.support.RotatedQuadratic;
import io.saddlery.support.Samples;
import io.saddlery.support.SearchTestBase;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is measured at a point, with no search. */
class InspectionTest extends SearchTestBase {
    InspectionTest() {
        super(new PluginCatalog(), catalog -> new SearchEngine(new ScalarKernels(), catalog));
    }

    @ParameterizedTest
    @CsvSource({"1e-8, EXACT", "1, EXACT", "1e8, EXACT", "1e-8, FORWARD", "1e8, DIMER"})
    void countsRepeatedAndZeroModesMatrixFreeAtAnyScale(double scale, HessianMode mode) {
        double[] eigenvalues = RotatedQuadratic.repeated(-1.2, 1, -0.07, 4, 0, 3, 0.05, 3, 0.3, 900);
        for (int seed = 1; seed <= 5; seed++) {
            Energy energy = new RotatedQuadratic(
                    seed, Arrays.stream(eigenvalues).map(v -> v * scale).toArray());

            Spectrum spectrum =
                    spectrum(Samples.atOrigin(energy), AUTO.withSeed(seed).withHessian(mode));

            assertThat(List.of(spectrum.index(), spectrum.zeroModes())).containsExactly(5, 3);
            assertThat(spectrum.doubt()).isEmpty();
        }
    }

    @Test
    void findsOneFaintNegativeModeBelowATightCluster() {
        // A random vector is within 1e-2 of an eigenvector here, so a residual test alone would stop at once.
        for (int seed = 1; seed <= 10; seed++) {
            Energy energy = new RotatedQuadratic(seed, RotatedQuadratic.repeated(-1e-4, 1, 1, 50_000));
            assertThat(spectrum(Samples.atOrigin(energy), AUTO.withSeed(seed)).index())
                    .isEqualTo(1);
        }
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

        Spectrum spectrum = spectrum(Samples.atOrigin(new Boastful()), AUTO);

        assertThat(List.of(spectrum.index(), spectrum.zeroModes())).containsExactly(2, 0);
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
        double[] x = Samples.jitter(new double[d], 1, 1);

        assertThat(search.checkDerivatives(Problem.of(right).start(x).build(), AUTO)
                        .agrees())
                .isTrue();
        DerivativeCheck check =
                search.checkDerivatives(Problem.of(wrong).start(x).build(), AUTO);
        assertThat(check.agrees()).isFalse();
        assertThat(check.gradient().orElseThrow().coordinate()).isEqualTo(d - 2);
    }
}
