package io.saddlery.standalone;

import static io.saddlery.support.Samples.AUTO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlery.api.energy.Fields;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.landscape.StationaryPoint;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.SearchState;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches on the fields of docs/examples. The energies were computed with SciPy. */
class FieldSearchTest extends WiredTest {
    private static final String RING = "axis x from 0 to 2*pi, 240 points, periodic\n";

    private Problem.Builder example(String name, int n, String start) throws IOException {
        return typed(Files.readString(Path.of("../../docs/examples/" + name + ".formula")), start, "n", "" + n);
    }

    private Problem.Builder typed(String text, String start, String... parameters) {
        List<String> all = new ArrayList<>(List.of("text", text));
        all.addAll(List.of(parameters));
        Problem.Builder builder = builtIn("formula", all.toArray(String[]::new));
        return builder.start(((Fields) builder.energy()).parseStart(start));
    }

    private static long calls(SearchResult result) {
        return result.search().total() + result.verification().total();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bratu-1d         | 50    | 3*sin(pi*x)                   | 1 | 0 | 3.14487814426
            bratu-1d         | 10000 | 3*sin(pi*x)                   | 1 | 0 | 3.11136938256
            bratu-1d         | 1000  | 0                             | 0 | 0 | -2.21184842951
            bratu-2d         | 64    | 2.5*sin(pi*x)*sin(pi*y)       | 1 | 0 | -2.68117561805
            chafee-infante   | 10000 | 0.5*sin(2*pi*x)               | 1 | 0 | 0.131903179586
            lane-emden-2d    | 32    | 5*sin(pi*x)*sin(pi*y)         | 1 | 0 | 37.6626761464
            lane-emden-2d    | 128   | 5*sin(pi*x)*sin(pi*y)         | 1 | 0 | 37.7568233666
            landau-de-gennes | 16    | q1 = c*tanh(3*(y^2 - x^2))    | 6 | 0 | 54.0228466367
            landau-de-gennes | 64    | q1 = c*tanh(3*(y^2 - x^2))    | 6 | 0 | 65.9104637366
            cahn-hilliard    | 32    | 0.8*exp(-(x^2 + y^2)/0.01)    | 1 | 0 | 0.0834241303209
            gross-pitaevskii | 100   | (2*x^2 - 1)*exp(-x^2/2)       | 2 | 0 | 3.63542709778
            gross-pitaevskii | 1000  | x*exp(-x^2/2)                 | 1 | 0 | 2.76533973052
            allen-cahn       | 64    | 0.3*cos(2*pi*x) + 0.05        | 1 | 1 | 0.242520574762
            """)
    void theExamplesAreSolvedInFewCalls(String name, int n, String start, int index, int zeros, double energy)
            throws IOException {
        SearchResult result = converged(example(name, n, start).index(index), AUTO);
        assertThat(result.energy()).isCloseTo(energy, withinPercentage(1e-8));
        assertThat(result.spectrum().orElseThrow().zeroModes()).isEqualTo(zeros);
        assertThat(result.spectrum().orElseThrow().details().missChance()).isZero();
        assertThat(calls(result)).isLessThanOrEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource({"128, 0.135439859356", "256, 0.139798810662", "512, 0.140855746250"})
    void aLocalisedStateHasItsTranslationAsAZeroMode(int n, double energy) throws IOException {
        SearchResult result = converged(example("swift-hohenberg", n, "0.6*cos(x)/cosh(0.3*x)"), AUTO);
        assertThat(result.energy()).isCloseTo(energy, within(1e-10));
        assertThat(result.spectrum().orElseThrow().declaredZeroModes()).isEqualTo(1);
        assertThat(result.spectrum().orElseThrow().zeroModes()).isEqualTo(1);
    }

    @Test
    void bratusSaddleIsFoundFromZero() throws IOException {
        assertThat(converged(example("bratu-1d", 1000, "0"), AUTO).energy()).isCloseTo(3.11315325021, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 12, 14, 16, 18})
    void aStripeThatTheGridPinsSlidesToItsPlace(int n) throws IOException {
        SearchResult result = converged(example("allen-cahn", n, "0.8*sin(2*pi*x + 0.1)"), AUTO);
        assertThat(result.details().restarts()).isZero();
        assertThat(result.energy()).isBetween(0.24, 0.2425);
    }

    /** The plane wave e^(ix) of amplitude^2 = 1 - k is unstable to one pair of side bands for 0.4 < k < 1. */
    @Test
    void aComplexPhaseIsAZeroMode() {
        String energy = RING + "field a, b\nintegral(k/2*(grad(a)^2 + grad(b)^2) + (a^2 + b^2 - 1)^2/4)";
        for (double k : new double[] {0.2, 0.5}) {
            SearchResult result = converged(
                    typed(energy, "a = 0.8*cos(x); b = 0.8*sin(x)", "k", "" + k).index(k < 0.4 ? 0 : 2), AUTO);
            assertThat(result.energy()).isCloseTo(Math.PI * k * (1 - k / 2), within(1e-3));
            // For a plane wave, a translation is a turn of the phase.
            assertThat(result.spectrum().orElseThrow().zeroModes()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.002, 0.0002})
    void thePivotsCountEveryUnstableModeOfAUniformState(double kappa) {
        int n = 60;
        String axes = "axis x from 0 to 1, 60 points, periodic\naxis y from 0 to 1, 60 points, periodic\nfield u\n";
        Spectrum spectrum =
                spectrum(typed(axes + "integral(k/2*grad(u)^2 + (u^2 - 1)^2/4)", "0", "k", "" + kappa), AUTO);
        long negative = IntStream.range(0, n * n)
                .filter(at -> kappa * (wave(at / n, n) + wave(at % n, n)) < 1)
                .count();
        assertThat(spectrum.index()).isEqualTo(negative);
        assertThat(spectrum.doubt().isPresent()).isEqualTo(negative > 128);
    }

    private static double wave(int k, int n) {
        return Math.pow(2 * n * Math.sin(Math.PI * k / n), 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e3, 1e6})
    void theUnitOfASecondFieldChangesNothing(double unit) {
        String energy =
                "axis x from 0 to 1, 300 points, dirichlet\nfield u, v\nintegral(grad(u)^2/2 - u^4/4 + s^2*grad(v)^2/2 + s*u*v)";
        SearchResult result = converged(typed(energy, "u = 3*sin(pi*x)", "s", "" + unit), AUTO);
        assertThat(result.energy())
                .isCloseTo(
                        converged(typed(energy, "u = 3*sin(pi*x)", "s", "1"), AUTO)
                                .energy(),
                        within(1e-9));
        assertThat(result.spectrum().orElseThrow().zeroModes()).isZero();
        assertThat(calls(result)).isLessThan(100);
    }

    @Test
    void aSoftLinearFieldDoesNotMergeTheMinimaOfAnother() throws IOException {
        Problem problem = typed(
                        "axis x from 0 to 1, 20 points, dirichlet\nfield u, v\nintegral(0.01*grad(u)^2/2 + (u^2 - 1)^2/4 + 0.001*(grad(v)^2 + v^2)/2 + 1e-5*u*v)",
                        "0")
                .index(3)
                .build();
        try (Exploration exploration = Saddlery.create().landscapes().begin(problem, AUTO, LandscapeSettings.DEFAULT)) {
            assertThat(exploration.run(1, progress -> {}).points())
                    .extracting(StationaryPoint::index)
                    .containsExactlyInAnyOrder(0, 0, 1, 1, 2, 2, 3);
        }
    }

    @Test
    void aSmallNucleusIsFoundBesideTheUniformState() throws IOException {
        String text = Files.readString(Path.of("../../docs/examples/cahn-hilliard.formula"));
        Problem uniform =
                typed(text, "0", "n", "24", "kappa", "0.002", "m", "-0.6").build();
        double[] drop = ((Fields) uniform.energy()).parseStart("2*heaviside(0.5 - hypot(x, y))");
        PathResult route = Saddlery.create().paths().connect(uniform, drop, AUTO.withMaxCalls(20_000));
        SearchResult nucleus =
                converged(typed(text, "0.3*exp(-(x^2 + y^2)/0.05)", "n", "24", "kappa", "0.002", "m", "-0.6"), AUTO);
        assertThat(route.complete()).isTrue();
        assertThat(route.route().get(1).energy()).isCloseTo(nucleus.energy(), within(1e-10));
    }

    @Test
    void aPLaplacianHasACurvatureWhereTheFieldIsLevel() {
        String energy =
                "axis x from 0 to 1, 20 points, dirichlet\naxis y from 0 to 1, 20 points, dirichlet\nfield u\nintegral((grad(u)^2)^1.5/3 - u^6/6)";
        assertThat(calls(converged(typed(energy, "3*sin(pi*x)*sin(pi*y)"), AUTO)))
                .isLessThan(100);
    }

    @Test
    void aToleranceBelowRoundOffEndsTheSearchSoon() throws IOException {
        SearchResult result = find(example("bratu-1d", 5000, "3*sin(pi*x)"), AUTO.withTolerance(1e-13));
        assertThat(result.message()).contains("round-off");
        assertThat(result.steps()).isLessThan(50);
    }

    @Test
    void aRepeatedEigenvalueIsListedAsOftenAsItOccurs() throws IOException {
        SearchResult result = converged(example("lane-emden-2d", 32, "5*sin(pi*x)*sin(pi*y)"), AUTO.withEigenpairs(3));
        double cell = 33 * 33;
        assertThat(result.spectrum().orElseThrow().eigenvalues())
                .containsExactly(new double[] {-0.0448846 * cell, 0.0117896 * cell, 0.0117896 * cell}, within(1e-3));
    }

    @Test
    void withoutFactorsTheMultigridKeepsTheCallsLevel() throws IOException {
        SearchSettings byProducts = AUTO.withEigenSolver("lobpcg");
        long coarse = calls(converged(example("lane-emden-2d", 16, "5*sin(pi*x)*sin(pi*y)"), byProducts));
        long fine = calls(converged(example("lane-emden-2d", 128, "5*sin(pi*x)*sin(pi*y)"), byProducts));
        assertThat(fine).isLessThan(2 * coarse);
    }

    @Test
    void aCubeTooLargeToFactorIsVerified() throws IOException {
        SearchResult result = converged(example("lane-emden-3d", 56, "8*sin(pi*x)*sin(pi*y)*sin(pi*z)"), AUTO);
        assertThat(result.spectrum().orElseThrow().details().missChance()).isPositive();
        assertThat(result.energy()).isBetween(44.6, 44.7);
        assertThat(calls(result)).isLessThan(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bratu-1d        | 60  | 0                      | false
            swift-hohenberg | 128 | 0.6*cos(x)/cosh(0.3*x) | false
            lane-emden-2d   | 16  | 3*sin(pi*x)*sin(pi*y)  | true
            """)
    void aSearchGoesOnFromEveryStepBitForBit(String name, int n, String start, boolean byProducts) throws IOException {
        SearchSettings settings = byProducts ? AUTO.withEigenSolver("lobpcg") : AUTO;
        Problem problem = example(name, n, start).build();
        List<SearchState> states = new ArrayList<>();
        SearchResult whole = search.find(problem, settings, progress -> states.add(progress.snapshot()));
        assertThat(whole.status()).isEqualTo(Status.CONVERGED);
        for (SearchState state : states) {
            SearchResult resumed = search.resume(problem, settings, state, progress -> {});
            assertThat(resumed.position()).as("step %d", state.steps()).isEqualTo(whole.position());
            assertThat(resumed.search()).as("step %d", state.steps()).isEqualTo(whole.search());
        }
    }
}
