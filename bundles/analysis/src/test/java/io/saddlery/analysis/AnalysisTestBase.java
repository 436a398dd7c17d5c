package io.saddlery.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.analysis.RateAnalysis;
import io.saddlery.api.analysis.RateConstants;
import io.saddlery.api.analysis.RateOptions;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.standalone.Saddlery;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The analysis on the real search. */
abstract class AnalysisTestBase {
    final Saddlery saddlery = Saddlery.create();
    final RateAnalysis analysis = new RateAnalyser(saddlery.search(), saddlery.catalog());
    final RandomGenerator random = new SplittableRandom(3);

    RateResult measure(Problem problem, SearchSettings settings, RateOptions options) {
        return analysis.measure(problem, settings, options, progress -> {});
    }

    RateResult measure(Problem problem, double step) {
        return measure(problem, SearchSettings.DEFAULT.withStep(step), RateOptions.DEFAULT);
    }

    static RateOptions given(RateConstants constants) {
        return RateOptions.DEFAULT
                .withTrial(false)
                .withMu(constants.mu())
                .withLargest(constants.largest())
                .withLipschitz(constants.lipschitz())
                .withBall(constants.ball());
    }

    /** Also checks the drawn bound against the distances, row by row. */
    static void assertBoundHeld(RateResult result) {
        assertThat(result.coverage()).as(result.obstacles().toString()).isPresent();
        assertThat(result.coverage().get().breach()).isEmpty();
        double[] bound = result.trace().column("bound");
        double[] distance = result.trace().column("distance");
        assertThat(bound[bound.length - 1]).isNotNaN();
        assertThat(IntStream.range(0, bound.length).filter(row -> distance[row] > bound[row] + 1e-12))
                .isEmpty();
    }
}
