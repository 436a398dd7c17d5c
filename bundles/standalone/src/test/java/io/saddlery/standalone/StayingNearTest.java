package io.saddlery.standalone;

import static io.saddlery.support.Samples.AUTO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchState;
import io.saddlery.api.search.Status;
import io.saddlery.linalg.Vectors;
import io.saddlery.support.RotatedQuadratic;
import io.saddlery.support.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where {@code auto} goes when the plain path leads nowhere, and what it says of that. */
class StayingNearTest extends WiredTest {
    @Test
    void aRestartKeepsToTheLimitOnTheMoveAndIsReported() {
        List<double[]> path = new ArrayList<>();
        Problem problem = Problem.of(Samples.DOUBLE_WELL).start(0.9, 0.2).build();

        SearchResult result = search.find(problem, AUTO.withMaxMove(0.05), progress -> path.add(progress.position()));

        assertThat(result.position()).containsExactly(new double[2], within(1e-7));
        assertThat(result.details().restarts()).isPositive();
        assertThat(result.details().distance()).isCloseTo(Math.hypot(0.9, 0.2), within(1e-7));
        assertThat(result.message()).contains("restarted", "beside");
        assertThat(longestStep(path)).isLessThanOrEqualTo(0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sum(i=1..d, i*cos(x[i]))", "sum(i=1..d, cos(x[i]/(1+99*(i%2))))"})
    void theLimitHoldsWithoutADenseModelAndOnRescaledUnknowns(String text) {
        List<double[]> path = new ArrayList<>();
        double[] start = Samples.jitter(RotatedQuadratic.repeated(2.5, 160), 0.1, 1);

        search.find(
                formula(text, 1, start),
                AUTO.withMaxMove(0.02).withMaxSteps(200),
                progress -> path.add(progress.position()));

        assertThat(longestStep(path)).isBetween(0.01, 0.02 + 1e-12);
    }

    @Test
    void shortStepsDoNotUseUpThePatience() {
        SearchResult result = converged(builtIn("mueller-brown").start(0.8, 1.8), AUTO.withMaxMove(0.002));

        assertThat(result.details().restarts()).isZero();
    }

    private static double longestStep(List<double[]> path) {
        return IntStream.range(1, path.size())
                .mapToDouble(i -> Vectors.distance(path.get(i - 1), path.get(i)))
                .max()
                .orElseThrow();
    }

    @Test
    void noStepDrivesAtomsIntoEachOther() {
        double[] minimum = converged(
                        atoms("lennard-jones", Samples.cluster(Samples.lj7())).index(0), AUTO)
                .position();
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = atoms("lennard-jones", Samples.cluster(minimum))
                    .index(1 + seed % 4)
                    .build();

            SearchResult result = search.find(
                    problem,
                    AUTO.withSeed(seed),
                    progress -> assertThat(progress.current().energy()).isLessThan(-5));

            assertThat(result.status()).as(result.message()).isEqualTo(Status.CONVERGED);
            assertThat(result.details().restarts()).isPositive();
        }
    }

    @ParameterizedTest
    @CsvSource({"50, 3.14487814426", "200, 3.12076519817"})
    void anEnergyWithNoFloorIsNotFollowedDown(int d, double saddle) {
        String bratu = "(d+1)/2*(x[1]^2 + x[d]^2 + sum(i=1..d-1, (x[i+1]-x[i])^2)) - 2*sum(i=1..d, exp(x[i]))/(d+1)";

        assertThat(converged(formula(bratu, 1, new double[d]).toBuilder(), AUTO).energy())
                .isCloseTo(saddle, within(1e-9));
        assertThat(search.find(formula(bratu, 0, RotatedQuadratic.repeated(9, d)), AUTO.withRestarts(false))
                        .message())
                .contains("no floor");
    }

    @Test
    void aStiffProblemThatUpdatesCannotLearnIsMeasured() {
        String swiftHohenberg =
                "50/d*sum(i=1..d, (x[i] + (x[i%d+1] - 2*x[i] + x[(i-2)%d+1])*(d/50)^2)^2/2 + 0.15*x[i]^2 - 0.6*x[i]^3 + x[i]^4/4)";
        double[] start = IntStream.range(0, 128)
                .mapToDouble(i -> i * 50.0 / 128 - 25)
                .map(t -> 0.6 * Math.cos(t) / Math.cosh(0.3 * t))
                .toArray();

        assertThat(converged(formula(swiftHohenberg, 1, start).toBuilder(), AUTO)
                        .steps())
                .isLessThan(500);
    }

    @Test
    void aFieldKeepsItsTotal() {
        Problem epidemic = formula("-0.3*x*y/1e6+0.01*z; 0.3*x*y/1e6-0.1*y; 0.1*y-0.01*z", 0, 999_000, 1000, 0);

        SearchResult result = converged(epidemic.toBuilder(), AUTO);

        assertThat(result.position()).containsExactly(new double[] {333_333.33, 60_606.06, 606_060.61}, within(0.1));
        assertThat(result.message()).contains("conserves").doesNotContain("degenerate");
    }

    @Test
    void aWeightedTotalSurvivesRestarts() {
        SearchResult result = search.find(formula("-2*x^2+2*y; x^2-y", 1, 1, 1), AUTO);

        assertThat(result.details().restarts()).isPositive();
        assertThat(result.position()[0] + 2 * result.position()[1]).isCloseTo(3, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "0.6, 0.05, 0, -108.166724",
        "-0.7, 0.7, 1, -40.664844",
        "0.15, 0.3, 1, -72.248940",
        "-0.1, 0.45, 0, -80.767818"
    })
    void anyIndexIsThatOfTheNearestPoint(double x, double y, int index, double energy) {
        SearchResult result = converged(builtIn("mueller-brown").start(x, y), AUTO.withAnyIndex(true));

        assertThat(result.spectrum().orElseThrow().index()).isEqualTo(index);
        assertThat(result.energy()).isCloseTo(energy, within(1e-6));
    }

    @Test
    void anyIndexLooksBeyondTheIndexAtTheStart() {
        // The curvature at the start is negative, but the only stationary point is a minimum.
        Problem problem = formula("-exp(-x^2) + y^2", 1, 0.9, 0.1);
        List<SearchState> states = new ArrayList<>();

        SearchResult whole = search.find(problem, AUTO.withAnyIndex(true), progress -> states.add(progress.snapshot()));
        SearchResult resumed =
                search.resume(problem, AUTO.withAnyIndex(true), states.get(states.size() - 3), progress -> {});

        assertThat(whole.status()).as(whole.message()).isEqualTo(Status.CONVERGED);
        assertThat(whole.position()).containsExactly(new double[2], within(1e-7));
        assertThat(resumed.position()).containsExactly(whole.position());
    }

    @Test
    void aBudgetOfCallsIsNeverPassed() {
        SearchResult whole = converged(builtIn("biggs"), AUTO);
        long needed = whole.search().total() + whole.verification().total();
        for (long budget = 1; budget <= needed; budget++) {
            SearchResult result = find(builtIn("biggs"), AUTO.withMaxCalls(budget));

            assertThat(result.search().total() + result.verification().total()).isLessThanOrEqualTo(budget);
            assertThat(result.status()).isEqualTo(budget < needed ? Status.MAX_STEPS : Status.CONVERGED);
        }
    }
}
