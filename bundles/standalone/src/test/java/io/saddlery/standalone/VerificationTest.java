package io.saddlery.standalone;

import static io.saddlery.support.Samples.AUTO;
import static io.saddlery.support.Samples.EULER;
import static io.saddlery.support.Samples.energy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import io.saddlery.linalg.Vectors;
import io.saddlery.support.RotatedQuadratic;
import io.saddlery.support.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Never a wrong answer called right. */
class VerificationTest extends WiredTest {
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

    @Test
    void admitsWhenThereAreTooManyToCount() {
        Energy energy = new RotatedQuadratic(1, RotatedQuadratic.repeated(-1, 4000));

        SearchResult result = find(Samples.atOrigin(energy).index(1), EULER);

        assertThat(result.status()).isEqualTo(Status.WRONG_INDEX);
        assertThat(result.message()).contains("lower bounds");
    }

    @Test
    void aMinimumIsTheWrongIndex() {
        SearchResult result = find(Problem.of(Samples.DOUBLE_WELL).start(1, 0).index(1), EULER);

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

    private Problem.Builder roundedToSixDecimals() {
        return Problem.of(energy(2, (x, g) -> {
                    double value = Samples.DOUBLE_WELL.evaluate(x, g);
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
}
