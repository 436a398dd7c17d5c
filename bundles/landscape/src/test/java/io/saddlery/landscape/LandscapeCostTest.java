package io.saddlery.landscape;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.landscape.Budget;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.landscape.SearchPool;
import io.saddlery.api.search.CallInterceptor;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.landscape.task.Outcome;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a landscape spends, and what it says of the points that it has not paid for. */
class LandscapeCostTest extends WiredTest {
    @ParameterizedTest
    @CsvSource({"1, 0.15, 0.25", "2, -0.5, 1.5", "3, 0.6, 0", "4, -1, 0.5", "5, 0, 1"})
    void muellerBrownTakesFewCallsAndAllAreCounted(long seed, double x, double y) {
        AtomicLong calls = new AtomicLong();
        CallInterceptor counter = new CallInterceptor() {
            @Override
            public double evaluate(Energy energy, double[] at, double[] gradient) {
                calls.incrementAndGet();
                return energy.evaluate(at, gradient);
            }

            @Override
            public void beforeProducts(int count) {
                calls.addAndGet(count);
            }
        };
        Problem problem = builtIn("mueller-brown")
                .start(x, y)
                .index(1)
                .interceptor(counter)
                .build();
        Exploration exploration =
                landscapes.begin(problem, SearchSettings.DEFAULT.withSeed(seed), LandscapeSettings.DEFAULT);
        long measuringLengths = calls.get();

        Landscape landscape = exploration.run(2, progress -> {});

        assertThat(counts(landscape)).containsExactly(3, 2);
        assertThat(landscape.evaluations().total()).isEqualTo(calls.get() - measuringLengths);
        assertThat(calls.get()).isLessThanOrEqualTo(4000);
        assertThat(landscape.details().missingPoints()).hasValue(0);
    }

    /** Each corner of the cube ends four paths, and all of them are under way before the first is confirmed. */
    @Test
    void hardlyAnyPointIsVerifiedTwice() {
        AtomicLong verified = new AtomicLong();
        Landscape landscape = begin(formula(HYPERCUBE, 4, new double[4]))
                .run(job -> countingVerified(landscapes.serve(job, 2), verified), progress -> {});

        assertThat(landscape.points()).hasSize(81);
        assertThat(landscape.searches()).isGreaterThan(1000);
        assertThat(verified.get()).isBetween(81L, 100L);
    }

    private static SearchPool countingVerified(SearchPool pool, AtomicLong verified) {
        return new SearchPool() {
            @Override
            public int threads() {
                return pool.threads();
            }

            @Override
            public CompletableFuture<byte[]> submit(byte[] search) {
                return pool.submit(search).thenApply(outcome -> {
                    verified.addAndGet(Outcome.decode(outcome).findings().stream()
                            .filter(finding -> !finding.isSighting())
                            .count());
                    return outcome;
                });
            }

            @Override
            public void close() {
                pool.close();
            }
        };
    }

    /** The hypercube has 64 minima and 192 saddles. */
    @Test
    void aRunThatIsCutShortSaysThatPointsAreMissing() throws IOException {
        Exploration exploration = begin(formula(HYPERCUBE, 1, 1, 1, 1, 1, 1, 1));
        exploration.limit(Budget.DEFAULT.withCalls(25_000));
        Landscape part = exploration.run(2, progress -> {});
        int missing = 256 - part.points().size();

        assertThat(missing).isGreaterThan(20);
        assertThat(part.details().missingPoints().orElseThrow()).isBetween(missing / 4, 2 * missing);
        assertThat(part.message()).contains("found only once", "are missing");

        exploration.limit(Budget.DEFAULT);
        Landscape whole = exploration.run(2, progress -> {});

        assertThat(counts(whole)).containsExactly(64, 192);
        assertThat(whole.details().missingPoints()).hasValue(0);
    }
}
