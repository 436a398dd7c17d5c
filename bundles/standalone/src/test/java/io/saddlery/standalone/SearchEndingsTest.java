package io.saddlery.standalone;

import static io.saddlery.support.Samples.AUTO;
import static io.saddlery.support.Samples.DOUBLE_WELL;
import static io.saddlery.support.Samples.EULER;
import static io.saddlery.support.Samples.energy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.SearchState;
import io.saddlery.api.search.Status;
import io.saddlery.support.RotatedQuadratic;
import io.saddlery.support.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way a search can end short of its goal, and going on from a snapshot. */
class SearchEndingsTest extends WiredTest {
    /** -x^2 + y log y. */
    private static final Energy ENTROPY = energy(2, (x, g) -> {
        g[0] = -2 * x[0];
        g[1] = Math.log(x[1]) + 1;
        return x[1] * Math.log(x[1]) - x[0] * x[0];
    });

    @Test
    void aRunawayEndsPromptlyWithAdvice() {
        SearchResult result = find(Problem.of(DOUBLE_WELL).start(0.9, 0.1).index(1), EULER);

        assertThat(result.status()).isEqualTo(Status.DIVERGED);
        assertThat(result.steps()).isLessThan(100);
        assertThat(result.message()).contains("`step`");
    }

    @Test
    void powellHasNoSaddleOfIndexThree() {
        SearchResult result = find(builtIn("powell").index(3), EULER);

        assertThat(result.status()).isEqualTo(Status.DIVERGED);
        assertThat(result.steps()).isLessThanOrEqualTo(16);
    }

    @Test
    void leavingTheDomainKeepsTheLastGoodPoint() {
        SearchResult result = find(Problem.of(ENTROPY).start(0, 1).index(1), EULER.withStep(2));

        assertThat(result.status()).isEqualTo(Status.NOT_FINITE);
        assertThat(result.position()).containsExactly(0, 1);
    }

    @Test
    void autoBacksOffFromTheEdgeOfTheDomain() {
        SearchResult result = converged(Problem.of(ENTROPY).start(0, 1).index(1), AUTO.withStep(2));

        assertThat(result.position()).containsExactly(new double[] {0, 1 / Math.E}, within(1e-8));
    }

    @Test
    void aPluginThatThrowsEndsTheSearchAtItsLastPoint() {
        Energy fragile = energy(2, (x, g) -> {
            if (x[0] < 0.1) {
                throw new NoClassDefFoundError("gone");
            }
            return DOUBLE_WELL.evaluate(x, g);
        });

        SearchResult result = find(Problem.of(fragile).start(0.3, 0.1).index(1), EULER.withStep(0.01));

        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.message()).contains("NoClassDefFoundError", "gone");
        assertThat(result.position()[0]).isBetween(0.1, 0.11);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "euler", "bb"})
    void aToleranceOfZeroNeverStopsEarly(String method) {
        SearchResult result =
                find(builtIn("powell"), AUTO.withMethod(method).withTolerance(0).withMaxSteps(3000));

        assertThat(result.status()).as(result.message()).isEqualTo(Status.MAX_STEPS);
        assertThat(result.steps()).isEqualTo(3000);
        assertThat(result.gradientNorm()).isLessThan(1e-20);
    }

    @Test
    void autoSaysWhenRoundOffIsAboveTheTolerance() {
        SearchResult result = find(builtIn("mueller-brown"), AUTO.withTolerance(1e-20));

        assertThat(result.status()).isEqualTo(Status.MAX_STEPS);
        assertThat(result.message()).contains("round-off");
        assertThat(result.steps()).isLessThan(200);
    }

    @Test
    void withNoSaddleOfThatIndexTheAnswerIsThePointThereIs() {
        SearchResult result =
                find(Problem.of(new RotatedQuadratic(1, 1, 2, 3)).start(0, 0, 0).index(1), AUTO);

        assertThat(result.status()).isEqualTo(Status.WRONG_INDEX);
        assertThat(result.position()).containsExactly(0, 0, 0);
    }

    @Test
    void misuseNamesTheCause() {
        assertThatThrownBy(() -> builtIn("rosenbrok")).hasMessageContaining("did you mean rosenbrock?");
        assertThatThrownBy(() -> builtIn("allen-cahn", "kapa", "1")).hasMessageContaining("did you mean kappa?");
        assertThatThrownBy(() -> builtIn("rosenbrock", "d", "1.5")).hasMessageContaining("whole number");
        assertThatThrownBy(() -> builtIn("powell").index(5).build()).hasMessageContaining("4 free dimensions");
        assertThatThrownBy(() -> builtIn("powell").start(1, 2).build()).hasMessageContaining("has 2 coordinates");
        assertThatThrownBy(() -> AUTO.withStep(-1)).hasMessageContaining("`step` must be positive");
        assertThatThrownBy(() -> find(builtIn("powell"), EULER.withMomentum(0.5)))
                .hasMessageContaining("no momentum");
        assertThatThrownBy(() -> find(builtIn("rosenbrock", "d", "1000000").index(900), AUTO))
                .hasMessageContaining("-Xmx");
    }

    Stream<Arguments> interrupted() {
        Structure seven = Samples.cluster(Samples.jitter(Samples.lj7(), 0.08, 3));
        return Stream.of(
                Arguments.of(builtIn("rosenbrock"), AUTO),
                Arguments.of(builtIn("rosenbrock"), AUTO.withEigenSolver("lobpcg")),
                Arguments.of(builtIn("mueller-brown").start(0.8, 1.8), AUTO),
                Arguments.of(Problem.of(Samples.DOUBLE_WELL).start(0.9, 0.1).index(1), AUTO),
                Arguments.of(atoms("lennard-jones", seven, "cutoff", "2.5").index(2), AUTO),
                Arguments.of(builtIn("thomson", "n", "7").index(1), AUTO),
                Arguments.of(
                        builtIn("allen-cahn", "n", "24")
                                .start(Samples.stripeStart(24))
                                .index(1),
                        AUTO),
                Arguments.of(
                        Problem.of(FieldsAndConstraintsTest.LORENZ)
                                .start(7, 7, 25)
                                .index(2),
                        AUTO),
                Arguments.of(builtIn("powell"), EULER.withEigenSolver("sirqit")),
                Arguments.of(builtIn("powell"), AUTO.withMethod("heavy-ball")),
                Arguments.of(builtIn("powell"), AUTO.withMethod("nesterov")),
                Arguments.of(builtIn("powell"), AUTO.withMethod("bb")));
    }

    @ParameterizedTest
    @MethodSource("interrupted")
    void aResumedSearchEndsExactlyAsAnUnbrokenOne(Problem.Builder builder, SearchSettings settings) {

        List<SearchState> states = new ArrayList<>();
        SearchResult whole = search.find(builder.build(), settings, progress -> states.add(progress.snapshot()));
        assertThat(whole.status()).as(whole.message()).isEqualTo(Status.CONVERGED);

        for (int at = 0; at < states.size(); at += 1 + states.size() / 70) {
            SearchResult resumed = search.resume(builder.build(), settings, states.get(at), progress -> {});

            assertThat(resumed.position()).as("from step %d", at).containsExactly(whole.position());
            assertThat(resumed.search()).isEqualTo(whole.search());
            assertThat(resumed.steps()).isEqualTo(whole.steps());
        }
    }

    @Test
    void anObserverCanCancel() {
        AtomicLong steps = new AtomicLong();
        SearchResult result = search.find(builtIn("biggs").build(), EULER, new SearchObserver() {
            @Override
            public void onStep(SearchProgress progress) {
                steps.set(progress.steps());
            }

            @Override
            public boolean cancelled() {
                return steps.get() == 7;
            }
        });

        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.steps()).isEqualTo(7);
    }

    @Test
    void threadsChangeNoBit() {
        Problem.Builder large = builtIn("rosenbrock", "d", "100001", "h", "6");

        assertThat(converged(large, AUTO.withThreads(3)).position())
                .isEqualTo(converged(large, AUTO).position());
    }
}
