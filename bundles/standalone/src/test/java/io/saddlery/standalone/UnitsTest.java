package io.saddlery.standalone;

import static io.saddlery.support.Samples.AUTO;
import static io.saddlery.support.Samples.EULER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.SearchState;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import io.saddlery.support.Samples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No result may depend on the units of the energy or of the unknowns. */
class UnitsTest extends WiredTest {
    private static final String HILLS = "%s * (-cos(X) - 2*cos(Y) + 0.3*sin(X + Y))";

    private static String inUnits(String text, double x, double y) {
        return text.replace("X", "(x/" + x + ")").replace("Y", "(y/" + y + ")");
    }

    @ParameterizedTest
    @CsvSource({"1.6e-19, 1, 1", "1e19, 1, 1", "1, 1e-10, 1e-10", "1, 1e9, 1e9", "1e-20, 1e9, 1e-10", "1e9, 1e-3, 1e3"})
    void rescalingGivesTheSamePointForAboutTheSameCalls(double height, double x, double y) {
        for (HessianMode mode : HessianMode.values()) {
            SearchSettings settings = AUTO.withHessian(mode);
            SearchResult plain = search.find(formula(inUnits(HILLS.formatted(1), 1, 1), 1, 2.5, 0.7), settings);
            SearchResult scaled = converged(
                    formula(inUnits(HILLS.formatted(height), x, y), 1, 2.5 * x, 0.7 * y).toBuilder(), settings);

            assertThat(new double[] {scaled.position()[0] / x, scaled.position()[1] / y})
                    .containsExactly(plain.position(), within(1e-7));
            assertThat(scaled.search().total())
                    .isLessThanOrEqualTo(2 * plain.search().total());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"euler", "bb", "nesterov"})
    void aMethodWithAStepDoesNotStopAtASmallGradientEither(String method) {
        SearchResult result = converged(
                formula("1.6e-19*(-cos(x/1e-9)-cos(y/1e-9))", 1, 2.5e-9, 0.7e-9).toBuilder(), AUTO.withMethod(method));

        assertThat(result.position()).containsExactly(new double[] {Math.PI * 1e-9, 0}, within(1e-16));
    }

    @Test
    void aGivenToleranceIsKeptAndTheResultSaysThatItStoppedFarOff() {
        SearchResult result = search.find(formula("1.6e-19*(-cos(x)-cos(y))", 1, 2.5, 0.7), AUTO.withTolerance(1e-8));

        assertThat(result.steps()).isZero();
        assertThat(result.message()).contains("far from converged", "`tolerance`");
    }

    @Test
    void aGivenToleranceIsOnTheUsersOwnGradient() {
        Problem problem = formula(inUnits(HILLS.formatted(1), 1e6, 1e-3), 1, 2.5e6, 0.7e-3);
        double[] gradient = new double[2];

        SearchResult result = converged(problem.toBuilder(), AUTO.withTolerance(1e-4));
        problem.energy().evaluate(result.position(), gradient);

        assertThat(result.gradientNorm())
                .isLessThan(1e-4)
                .isCloseTo(Math.hypot(gradient[0], gradient[1]), withinPercentage(1e-8));
    }

    @Test
    void atomsInSiUnitsTakeTheSamePath() {
        double[] start = Samples.jitter(Samples.lj7(), 0.05, 1);
        SearchResult reduced = converged(atoms("lennard-jones", Samples.cluster(start)), AUTO);

        SearchResult si = converged(
                atoms(
                        "lennard-jones",
                        Samples.cluster(
                                Arrays.stream(start).map(x -> 3.405e-10 * x).toArray()),
                        "sigma",
                        "3.405e-10",
                        "epsilon",
                        "1.65e-21"),
                AUTO);

        assertThat(si.energy() / 1.65e-21).isCloseTo(reduced.energy(), within(1e-9));
        assertThat(si.spectrum().orElseThrow().declaredZeroModes()).isEqualTo(6);
        assertThat(si.search().total()).isCloseTo(reduced.search().total(), withinPercentage(25));
    }

    @Test
    void aTinyNegativeEigenvalueBesideAHugeOneIsNoZero() {
        Problem problem = formula("((x/1e3)^2-1)^2+(y/1e-3)^2", 0, 0, 0);

        Spectrum spectrum = search.find(problem, EULER).spectrum().orElseThrow();

        assertThat(spectrum.index()).isEqualTo(1);
        assertThat(spectrum.eigenvalues()[0]).isCloseTo(-4e-6, withinPercentage(1e-6));
        assertThat(Math.abs(converged(problem.toBuilder().start(0, 2e-4), AUTO).position()[0]))
                .isCloseTo(1000, within(1e-4));
    }

    @Test
    void aFieldInOtherUnitsHasTheSameEigenvalues() {
        Problem lorenz = formula("1e10*(y*1e9-x/1e9); (x/1e9*(28-z)-y*1e9)/1e9; x*y-8/3*z", 2, 8e9, 8e-9, 26);

        SearchResult result = converged(lorenz.toBuilder(), AUTO);

        assertThat(result.position()[1]).isCloseTo(8.485281374e-9, withinPercentage(1e-6));
        assertThat(result.spectrum().orElseThrow().eigenvalues()[2]).isCloseTo(13.854578, within(1e-6));
    }

    @Test
    void anExactGradientPassesItsCheckAndAWrongOneFailsInAnyUnits() {
        Problem exact = formula(inUnits(HILLS.formatted(1), 1e-6, 1e9), 0, 3e-7, 2e8);
        Energy wrong = Samples.energy(2, (x, g) -> {
            double value = exact.energy().evaluate(x, g);
            g[1] *= 1.01;
            return value;
        });

        assertThat(search.checkDerivatives(exact, AUTO).agrees()).isTrue();
        assertThat(search.checkDerivatives(
                                Problem.of(wrong).start(exact.start()).build(), AUTO)
                        .gradient())
                .hasValueSatisfying(worst ->
                        assertThat(!worst.agrees() && worst.coordinate() == 1).isTrue());
    }

    @Test
    void aRescaledSearchResumesExactlyAndShowsObserversPlainPoints() {
        Problem problem = formula(inUnits(HILLS.formatted(1), 1e6, 1e-3), 1, 2.5e6, 0.7e-3);
        List<SearchState> states = new ArrayList<>();
        SearchResult whole = search.find(problem, AUTO, progress -> {
            assertThat(progress.current().position()).containsExactly(progress.position());
            states.add(progress.snapshot());
        });

        SearchResult resumed = search.resume(problem, AUTO, states.get(2), progress -> {});

        assertThat(resumed.status()).isEqualTo(Status.CONVERGED);
        assertThat(resumed.position()).containsExactly(whole.position());
        assertThat(resumed.search()).isEqualTo(whole.search());
    }

    @ParameterizedTest
    @CsvSource({"1e-8, 1, 1", "1, 100, 0.01", "1e12, 1e9, 1e-10", "1, 1e-10, 1e-10"})
    void aLandscapeHasTheSameGraph(double height, double x, double y) throws IOException {
        Landscape landscape = landscape(formula(inUnits(height + "*((X^2-1)^2+(Y^2-1)^2)", x, y), 2, 0.3 * x, 0.2 * y));

        assertThat(landscape.points()).hasSize(9);
        assertThat(landscape.edges()).hasSize(12);
        assertThat(landscape.points().stream().filter(point -> point.index() == 0))
                .hasSize(4)
                .allSatisfy(minimum ->
                        assertThat(minimum.eigenvalues()[0]).isCloseTo(8 * height / x / x, withinPercentage(1e-3)));
    }

    @Test
    void aLandscapeHasNoPointsOnATail() throws IOException {
        assertThat(landscape(formula("(1-exp(1-x))^2+(y^2-1)^2", 1, 1.5, 0.4)).points())
                .hasSize(3)
                .allSatisfy(point -> assertThat(point.position()[0]).isCloseTo(1, within(1e-6)));
    }

    private static Landscape landscape(Problem problem) throws IOException {
        try (Exploration exploration = Saddlery.create().landscapes().begin(problem, AUTO, LandscapeSettings.DEFAULT)) {
            return exploration.run(2, progress -> {});
        }
    }
}
