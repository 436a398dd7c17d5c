package io.saddlery.standalone;

import static io.saddlery.support.Samples.AUTO;
import static io.saddlery.support.Samples.EULER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.SpectrumDetails;
import io.saddlery.api.search.Status;
import io.saddlery.support.RotatedQuadratic;
import io.saddlery.support.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Points at which a small gradient, or a reading of the Hessian, would mislead. */
class HardPointsTest extends WiredTest {
    private static double[] filled(int d, double value) {
        return RotatedQuadratic.repeated(value, d);
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 201})
    void aTailIsNoMinimumAtAnySize(int d) {
        SearchResult result = search.find(formula("sum(i=1..d,exp(-x[i]))", 0, filled(d, 1)), AUTO.withRestarts(false));

        assertThat(result.status()).isEqualTo(Status.WRONG_INDEX);
        assertThat(result.message()).contains("plateau");
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 201})
    void everyInflectionIsAZeroModeAtAnySize(int d) {
        SearchResult result = search.find(formula("sum(i=1..d,x[i]^3)", 0, filled(d, 1)), AUTO);

        assertThat(result.spectrum().orElseThrow().zeroModes()).isEqualTo(d);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/x - y^2                    | 1 | 1
            tanh(x) + y^2                | 0 | 0
            1e-12*x + y^2                | 0 | 0
            exp(x-y) + (x+y)^2           | 0 | 0
            (1-exp(1-x))^2 + (y^2-1)^2   | 0 | 50
            x^3 + 1e-9*x + y^2           | 0 | 1
            log(x) - y^2                 | 2 | 1
            -exp(-x^2-y^2)               | 0 | 30
            x^2*y^2 + (x*y-1)^2 + x^2    | 0 | 1
            """)
    void whereNoStationaryPointIsNearNoneIsReported(String text, int index, double x) {
        for (SearchSettings settings : List.of(AUTO, AUTO.withHessian(HessianMode.DIMER))) {
            assertThat(search.find(formula(text, index, x, 0.9), settings.withRestarts(false))
                            .status())
                    .isNotEqualTo(Status.CONVERGED);
        }
    }

    @Test
    void aTailInOneOfThousandsOfUnknownsIsSeen() {
        Problem problem = formula("sum(i=1..d-1,x[i]^2)+1/x[d]", 0, filled(3001, 1));

        assertThat(search.find(problem, AUTO.withRestarts(false)).status()).isNotEqualTo(Status.CONVERGED);
    }

    @Test
    void aStartFarOutOnATailStillFindsTheWell() {
        assertThat(converged(formula("-exp(-x^2-y^2)", 0, 6, 6).toBuilder(), AUTO)
                        .energy())
                .isCloseTo(-1, within(1e-12));
    }

    @Test
    void anExactEigenvalueBelowTheThresholdIsMeasuredAgain() {
        Spectrum spectrum = search.inspect(formula("(x+y)^2 - 1e-13*(x-y)^2 + 1e-13*(x-y)^4", 0, 0, 0), AUTO)
                .spectrum();

        assertThat(spectrum.index()).isEqualTo(1);
        assertThat(spectrum.eigenvalues()[0]).isCloseTo(-4e-13, withinPercentage(1));
    }

    @Test
    void aFormulaThatIsSmoothAlthoughItsPartsAreNotHasItsTrueIndex() {
        SearchResult result = search.find(formula("x^2-2*abs(x)^2+y^2", 0, 0, 0.3), AUTO);

        assertThat(result.status()).isEqualTo(Status.WRONG_INDEX);
        assertThat(result.spectrum().orElseThrow().eigenvalues()).containsExactly(new double[] {-2, 2}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min((x-1)^2,(x+1)^2) + y^2            | 0
            max(x,0)^2 - min(x,0)^2 + y^2         | 0.3
            max(x,0)^2 - min(x,0)^2 + 1e2*y^2     | 0.3
            abs(x) + y^2                          | 0
            heaviside(x) + x^2 + y^2              | 0.3
            """)
    void aKinkAtTheAnswerIsNamed(String text, double x) {
        SearchResult result = search.find(formula(text, 0, x, 1), AUTO.withRestarts(false));

        assertThat(result.status()).isNotEqualTo(Status.CONVERGED);
        assertThat(result.message()).contains("kink");
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 201})
    void aKinkInOneOfManyUnknownsIsSeen(int d) {
        Problem problem = formula("sum(i=1..d, (1+i/d)*x[i]^2) - 3*abs(x[7])^2", 0, new double[d]);

        assertThat(search.find(problem, EULER).spectrum().orElseThrow().index()).isEqualTo(1);
    }

    @Test
    void roundOffInAFieldsRepeatedEigenvalueIsNoInstability() {
        Spectrum spectrum = search.inspect(
                        formula("x3; x4; (x2-x1)+0.1*(x4-x3); 2*(x1-x2)+0.2*(x3-x4)", 0, 0, 0, 0, 0), AUTO)
                .spectrum();

        assertThat(spectrum.index()).isZero();
        assertThat(spectrum.converged().eigenvalues()).containsExactly(new double[] {0, 0, 0.15, 0.15}, within(1e-12));
    }

    /** Noise of this size in each force, with the defaults of another program's energy. */
    private static Problem.Builder noisy(double noise, double[] curvatures) {
        RotatedQuadratic smooth = new RotatedQuadratic(1, curvatures);
        final class Noisy implements Energy, Defaults {
            @Override
            public int dimension() {
                return curvatures.length;
            }

            @Override
            public double evaluate(double[] x, double[] gradient) {
                double value = smooth.evaluate(x, gradient);
                SplittableRandom random = new SplittableRandom(Arrays.hashCode(x));
                Arrays.setAll(gradient, i -> gradient[i] + noise * random.nextDouble(-1, 1));
                return value;
            }

            @Override
            public OptionalDouble tolerance() {
                return OptionalDouble.of(5e-3);
            }

            @Override
            public OptionalDouble differenceLength() {
                return OptionalDouble.of(4e-3);
            }

            @Override
            public boolean costly() {
                return true;
            }
        }
        return Samples.atOrigin(new Noisy());
    }

    private static double[] spectrumWith(double soft, int d) {
        return IntStream.range(0, d)
                .mapToDouble(i -> i == 0 ? -5 : i == 1 ? soft : 300.0 * i / d)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {24, 25})
    void aNegativeEigenvalueWithinTheNoiseIsMeasuredAgain(int d) {
        SearchResult result = find(noisy(2e-5, spectrumWith(-0.02, d)).index(1), AUTO.withRestarts(false));

        assertThat(result.status()).isEqualTo(Status.WRONG_INDEX);
        assertThat(result.spectrum().orElseThrow().index()).isEqualTo(2);
        assertThat(result.spectrum().orElseThrow().zeroModes()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {24, 25})
    void oneThatStillCannotBeResolvedIsUncertain(int d) {
        SearchResult result = find(noisy(2e-4, spectrumWith(-1e-3, d)).index(1), AUTO.withRestarts(false));

        assertThat(result.status()).isEqualTo(Status.WRONG_INDEX);
        assertThat(result.message()).contains("uncertain");
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 201, 900})
    void repeatedEigenvaluesAreListedAsOftenAsTheyOccur(int d) {
        double[] values = IntStream.range(0, d)
                .mapToDouble(i -> i == 0 ? -1 : i < 4 ? 0.5 : i < 6 ? 0.6 : i / 5.0)
                .toArray();

        Spectrum spectrum = spectrum(Samples.atOrigin(new RotatedQuadratic(1, values)), AUTO.withEigenpairs(7))
                .converged();

        assertThat(spectrum.eigenvalues().length).isGreaterThanOrEqualTo(7);
        for (int j = 0; j < spectrum.eigenvalues().length; j++) {
            assertThat(spectrum.eigenvalues()[j])
                    .isCloseTo(values[j], within(spectrum.details().error(j) + 1e-12));
            assertThat(spectrum.eigenvalues()[j]).isCloseTo(values[j], withinPercentage(1e-2));
        }
    }

    @Test
    void onlyTheDigitsThatHaveConvergedAreShown() {
        double[] values = {-1.23456, 2e-9, 7.98765, 9};
        Spectrum spectrum = new Spectrum(
                        1,
                        1,
                        0,
                        values,
                        new double[0],
                        List.of(),
                        1e-8,
                        Optional.empty(),
                        SpectrumDetails.NONE.withErrors(2e-3, 1e-8, 3e-5, Double.POSITIVE_INFINITY))
                .converged();

        assertThat(spectrum.rounded(spectrum.eigenvalues())).containsExactly(-1.23, 0, 7.9877);
    }
}
