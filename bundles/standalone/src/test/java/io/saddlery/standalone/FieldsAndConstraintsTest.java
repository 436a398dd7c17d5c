package io.saddlery.standalone;

import static io.saddlery.support.Samples.AUTO;
import static io.saddlery.support.Samples.EULER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Constraint;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EqualityConstraint;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Spectrum;
import io.saddlery.support.RotatedQuadratic;
import io.saddlery.support.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldsAndConstraintsTest extends WiredTest {
    static final VectorField LORENZ = new VectorField() {
        @Override
        public int dimension() {
            return 3;
        }

        @Override
        public void velocity(double[] x, double[] f) {
            f[0] = 10 * (x[1] - x[0]);
            f[1] = x[0] * (28 - x[2]) - x[1];
            f[2] = x[0] * x[1] - 8.0 / 3 * x[2];
        }
    };

    Stream<SearchSettings> fieldSettings() {
        return Stream.of(AUTO, EULER, EULER.withEigenSolver("sirqit"));
    }

    @ParameterizedTest
    @MethodSource("fieldSettings")
    void lorenzHasARealUnstableModeAtTheOriginAndAComplexPairBesideIt(SearchSettings settings) {
        SearchResult origin = converged(Problem.of(LORENZ).start(0.5, -0.3, 1).index(1), settings);
        SearchResult wing = converged(Problem.of(LORENZ).start(8.485, 8.485, 27).index(2), settings);

        assertThat(origin.position()).containsExactly(new double[3], within(1e-7));
        assertThat(origin.energy()).isNaN();
        assertThat(wing.position()).containsExactly(new double[] {8.485281, 8.485281, 27}, within(1e-6));
        assertThat(wing.spectrum().orElseThrow().imaginaryParts())
                .containsExactly(new double[] {10.1945, -10.1945, 0}, within(1e-4));
    }

    @Test
    void autoReachesEitherIndexOfLorenzFromAfar() {
        for (int seed = 0; seed < 40; seed++) {
            SearchResult result = converged(
                    Problem.of(LORENZ)
                            .start(Samples.jitter(new double[] {0, 0, 15}, 8, seed))
                            .index(1 + seed % 2),
                    AUTO);

            assertThat(result.position()[2]).isCloseTo(27 * (seed % 2), within(1e-6));
        }
    }

    @Test
    void whatNeedsSymmetryIsRefusedForAField() {
        Problem.Builder problem = Problem.of(LORENZ).start(1, 1, 1);

        assertThatThrownBy(() -> find(problem, AUTO.withEigenSolver("lobpcg"))).hasMessageContaining("not symmetric");
        assertThatThrownBy(() -> find(problem, AUTO.withMethod("nesterov"))).hasMessageContaining("complex");
    }

    @ParameterizedTest
    @CsvSource({"auto, EXACT", "auto, FORWARD", "euler, EXACT", "bb, DIMER"})
    void onTheSphereTheSaddlesOfAQuadraticAreItsEigenvectors(String method, HessianMode mode) {
        for (int k = 0; k < 4; k++) {
            double[] start = {0.1, 0.1, 0.1, 0.1};
            start[k] = 2;
            Problem.Builder problem = Problem.of(new RotatedQuadratic(0, 1, 2, 4, 7))
                    .constraint(Constraint.unitSpheres(4))
                    .start(start)
                    .index(k);

            SearchResult result = converged(problem, AUTO.withMethod(method).withHessian(mode));

            double own = new double[] {1, 2, 4, 7}[k];
            assertThat(result.position()[k]).isCloseTo(1, within(1e-12));
            assertThat(result.spectrum().orElseThrow().eigenvalues())
                    .containsExactly(
                            DoubleStream.of(1, 2, 4, 7)
                                    .map(v -> v - own)
                                    .filter(v -> v != 0)
                                    .toArray(),
                            within(1e-5));
        }
    }

    @Test
    void theHeightOfATorusHasAllFourStationaryPoints() {
        Constraint torus = new EqualityConstraint() {
            @Override
            public int equations(int dimension) {
                return 1;
            }

            @Override
            protected double evaluate(int i, double[] x, double[] gradient) {
                double ring = Math.hypot(x[0], x[1]);
                gradient[0] = 2 * (ring - 2) * x[0] / ring;
                gradient[1] = 2 * (ring - 2) * x[1] / ring;
                gradient[2] = 2 * x[2];
                return Math.pow(ring - 2, 2) + x[2] * x[2] - 1;
            }
        };
        Energy height = Samples.energy(3, (x, g) -> {
            Arrays.setAll(g, i -> i == 0 ? 1 : 0);
            return x[0];
        });
        int[] indices = {0, 1, 1, 2};

        for (int i = 0; i < 4; i++) {
            SearchResult result = converged(
                    Problem.of(height)
                            .constraint(torus)
                            .start(2 * i - 3.1, 0.3, 0.2)
                            .index(indices[i]),
                    AUTO);

            assertThat(result.position()).containsExactly(new double[] {2 * i - 3, 0, 0}, within(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 6.474691495", "1, 6.483660521"})
    void fiveChargesFormABipyramidOrASquarePyramid(int k, double energy) {
        SearchResult result = converged(builtIn("thomson", "n", "5").index(k), AUTO);

        assertThat(result.energy()).isCloseTo(energy, within(1e-9));
        assertThat(result.spectrum().orElseThrow().zeroModes()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 6, 9})
    void theRingOfChargesHasIndexThreeBelowItsSize(int n) {
        double[] ring = IntStream.range(0, n)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(Math.cos(2 * Math.PI * i / n), Math.sin(2 * Math.PI * i / n), 0))
                .toArray();

        Spectrum spectrum = spectrum(builtIn("thomson", "n", "" + n).start(ring), AUTO);

        assertThat(List.of(spectrum.index(), spectrum.zeroModes())).containsExactly(n - 3, 3);
    }

    @Test
    void aChargeCanBeFixedOnlyAsAWhole() {
        assertThat(converged(builtIn("thomson").fix(0, 1, 2), AUTO)
                        .spectrum()
                        .orElseThrow()
                        .zeroModes())
                .isEqualTo(1);
        assertThatThrownBy(() -> find(builtIn("thomson").fix(0), AUTO)).hasMessageContaining("ties fixed coordinate 1");
    }
}
