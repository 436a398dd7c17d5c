package io.saddlery.integrator;

import static io.saddlery.support.Samples.AUTO;
import static io.saddlery.support.Samples.DOUBLE_WELL;
import static io.saddlery.support.Samples.energy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.InnerProduct;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import io.saddlery.linalg.Vectors;
import io.saddlery.support.RotatedQuadratic;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the methods get to, and in how many calls. */
class MethodsTest extends WiredTest {
    private void assertAtKnownSaddle(Problem.Builder problem, SearchResult result) {
        assertThat(result.position())
                .containsExactly(problem.build().defaults().knownSaddle().orElseThrow(), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({
        "powell, case, 1, 40",
        "powell, case, 2, 40",
        "powell, case, 3, 40",
        "biggs, k, 4, 150",
        "rosenbrock, d, 400, 300"
    })
    void autoSolvesThePapersExamplesInFewCalls(String name, String key, String value, int mostCalls) {
        for (int seed = 1; seed <= 10; seed++) {
            SearchResult result = converged(builtIn(name, key, value), AUTO.withSeed(seed));

            assertAtKnownSaddle(builtIn(name, key, value), result);
            assertThat(result.search().total()).isLessThanOrEqualTo(mostCalls);
        }
    }

    @Test
    void gradientsAloneSufficeAndEveryCallIsCounted() {
        Problem paper = builtIn("rosenbrock").build();
        AtomicInteger calls = new AtomicInteger();
        Energy counted = energy(400, (x, g) -> {
            calls.incrementAndGet();
            return paper.energy().evaluate(x, g);
        });

        SearchResult result =
                converged(Problem.of(counted).start(paper.start()).index(5), AUTO.withHessian(HessianMode.FORWARD));

        assertThat(result.search().gradients() + result.verification().gradients())
                .isEqualTo(calls.get())
                .isLessThanOrEqualTo(555);
        assertThat(result.spectrum().orElseThrow().eigenvalues())
                .containsExactly(
                        new double[] {-190.281980, -167.148201, -128.746309, -75.534032, -8.441297, 2.498753},
                        within(2e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "heavy-ball, powell, 200", "heavy-ball, biggs, 200", "heavy-ball, rosenbrock, 1500",
        "nesterov, powell, 200", "nesterov, biggs, 200", "nesterov, rosenbrock, 1500",
        "bb, powell, 200", "bb, biggs, 200", "bb, rosenbrock, 1500"
    })
    void acceleratedMethodsChooseTheirOwnSteps(String method, String name, int mostSteps) {
        SearchResult result = converged(builtIn(name), AUTO.withMethod(method));

        assertAtKnownSaddle(builtIn(name), result);
        assertThat(result.steps()).isLessThan(mostSteps);
    }

    Stream<Arguments> everyIndexAndMethod() {
        return Stream.of("auto", "euler", "heavy-ball", "nesterov", "bb")
                .flatMap(method -> Stream.of("lobpcg", "sirqit", "exact").map(solver -> Arguments.of(method, solver)));
    }

    @ParameterizedTest
    @MethodSource("everyIndexAndMethod")
    void everyMethodAndSolverServesEveryIndex(String method, String solver) {
        for (int k = 0; k <= 5; k++) {
            int index = k;
            Energy energy = new RotatedQuadratic(
                    k + 1,
                    IntStream.range(0, 5)
                            .mapToDouble(i -> i < index ? i - index : i - index + 1)
                            .toArray());

            SearchResult result = converged(
                    Problem.of(energy).start(1, -1, 0.5, 2, 0).index(k),
                    AUTO.withMethod(method).withEigenSolver(solver));

            assertThat(result.position()).containsExactly(new double[5], within(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "powell, 1e-8",
        "powell, 1e8",
        "biggs, 1e-8",
        "biggs, 1e8",
        "rosenbrock, 1e-8",
        "rosenbrock, 1e8",
        "mueller-brown, 1e-8"
    })
    void autoDoesNotCareAboutTheUnitOfEnergy(String name, double unit) {
        Problem plain = builtIn(name).build();
        Energy scaled = energy(plain.energy().dimension(), (x, g) -> {
            double value = plain.energy().evaluate(x, g);
            Arrays.setAll(g, i -> unit * g[i]);
            return unit * value;
        });

        SearchResult expected = converged(plain.toBuilder(), AUTO.withHessian(HessianMode.DIMER));
        SearchResult result = converged(
                Problem.of(scaled).start(plain.start()).index(plain.index()), AUTO.withTolerance(1e-8 * unit));

        assertThat(result.position()).containsExactly(expected.position(), within(1e-7));
        assertThat(result.steps()).isCloseTo(expected.steps(), within(2L));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "0.9, 0.1", "3, -2"})
    void autoLeavesAMinimumAndComesBackFromAClimbToNowhere(double x, double y) {
        for (int seed = 1; seed <= 20; seed++) {
            assertThat(converged(Problem.of(DOUBLE_WELL).start(x, y).index(1), AUTO.withSeed(seed))
                            .position())
                    .containsExactly(new double[2], within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 300})
    void autoLeavesASymmetricPointOfTooHighAnIndex(int d) {
        Energy wells = energy(d, (x, g) -> {
            Arrays.setAll(g, i -> i < 3 ? (i + 1) * x[i] * (x[i] * x[i] - 1) : 9 * x[i]);
            return IntStream.range(0, d)
                    .mapToDouble(i -> i < 3 ? (i + 1) * Math.pow(x[i] * x[i] - 1, 2) / 4 : 4.5 * x[i] * x[i])
                    .sum();
        });

        assertThat(Vectors.norm(converged(Problem.of(wells).start(new double[d]).index(1), AUTO)
                        .position()))
                .isCloseTo(Math.sqrt(2), within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void autoCopesWithAStiffChainThatHasNoPreconditioner(int kinks) {
        int d = 600;
        Problem.Builder chain = builtIn(
                "formula",
                "d",
                "" + d,
                "c",
                "" + 0.02 / kinks / kinks,
                "text",
                "c*d^2*sum(i=1..d-1, (x[i+1]-x[i])^2) + sum(i=1..d, (x[i]^2-1)^2)/4");
        double[] start = IntStream.range(0, d)
                .mapToDouble(i -> 0.6 * Math.cos(Math.PI * kinks * (i + 0.5) / d) + 0.05)
                .toArray();

        double[] found = converged(
                        chain.start(start).index(kinks),
                        AUTO.withTolerance(1e-6).withRestarts(false))
                .position();

        assertThat(IntStream.range(1, d).filter(i -> found[i] * found[i - 1] < 0))
                .hasSize(kinks);
    }

    @Test
    void muellerBrownGridReachesOnlyTrueSaddles() {
        int reached = 0;
        for (int i = 0; i < 400; i++) {
            int row = i / 20;
            SearchResult result =
                    find(builtIn("mueller-brown").start(-1.2 + 2.0 * (i % 20) / 19, 1.8 * row / 19), AUTO);
            if (result.status() == Status.CONVERGED) {
                reached++;
                assertThat(Math.min(Math.abs(result.energy() + 40.66484351), Math.abs(result.energy() + 72.24894011)))
                        .isLessThan(1e-7);
            }
        }
        assertThat(reached).isGreaterThanOrEqualTo(360);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bb", "auto"})
    void aConstantGradientIsCrossed(String method) {
        Energy huber = energy(1, (x, g) -> {
            g[0] = Math.max(-1, Math.min(1, x[0]));
            return Math.abs(x[0]) < 1 ? x[0] * x[0] / 2 : Math.abs(x[0]) - 0.5;
        });

        assertThat(converged(Problem.of(huber).start(30).index(0), AUTO.withMethod(method))
                        .position()[0])
                .isCloseTo(0, within(1e-8));
    }

    @Test
    void fixedCoordinatesStayAndDoNotCount() {
        SearchResult result =
                converged(Problem.of(DOUBLE_WELL).start(0.2, 0.7).fix(1).index(1), AUTO);

        assertThat(result.position()).containsExactly(new double[] {0, 0.7}, within(1e-8));
        assertThat(result.spectrum().orElseThrow().eigenvalues()).hasSize(1);
    }

    @Test
    void eigenvaluesAreThoseOfTheInnerProduct() {
        class Massive implements Energy, InnerProduct {
            @Override
            public int dimension() {
                return 2;
            }

            @Override
            public double evaluate(double[] x, double[] gradient) {
                return DOUBLE_WELL.evaluate(x, gradient);
            }

            @Override
            public double[] weights() {
                return new double[] {8, 0.5};
            }
        }

        Spectrum spectrum = converged(Problem.of(new Massive()).start(0.2, 0.7).index(1), AUTO)
                .spectrum()
                .orElseThrow();

        assertThat(spectrum.eigenvalues()).containsExactly(new double[] {-0.5, 4}, within(1e-6));
    }
}
