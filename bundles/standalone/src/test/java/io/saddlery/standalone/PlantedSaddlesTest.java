package io.saddlery.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.Status;
import io.saddlery.support.PlantedProblem;
import io.saddlery.support.Samples;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A quick sample of the family that the benchmark {@code planted} runs in full. */
class PlantedSaddlesTest extends WiredTest {
    @Test
    void noAnswerIsWrongAndNearlyAllAreTheSaddleThatAlgorithmOneReaches() {
        int owed = 0;
        int reached = 0;
        for (int seed = 20_000; seed < 20_300; seed++) {
            PlantedProblem planted = PlantedProblem.numbered(seed);
            if (planted.problem().start().length <= 40) {
                SearchResult result = checked(planted, "seed " + seed);
                if (planted.isReachedByAlgorithmOne(search)) {
                    owed++;
                    reached += planted.isReachedBy(result) ? 1 : 0;
                }
            }
        }

        assertThat(owed).isGreaterThan(180);
        assertThat(reached).isGreaterThanOrEqualTo((int) Math.ceil(0.98 * owed));
    }

    /** The sizes at which the balancing, the method and verification change from dense to iterative work. */
    @ParameterizedTest
    @EnumSource(PlantedProblem.Kind.class)
    void bothSidesOfEachSizeThresholdAreRight(PlantedProblem.Kind kind) {
        for (int d : new int[] {16, 17, 150, 151, 200, 201}) {
            PlantedProblem planted = new PlantedProblem(kind, d, new SplittableRandom(d));

            assertThat(checked(planted, "d = " + d).status()).as("d = " + d).isEqualTo(Status.CONVERGED);
        }
    }

    @Test
    void theJudgeRefusesAPointThatIsNotStationary() {
        PlantedProblem planted = PlantedProblem.numbered(0);

        assertThat(planted.isTrue(search.find(planted.problem(), Samples.AUTO.withMaxSteps(1))))
                .isFalse();
    }

    private SearchResult checked(PlantedProblem planted, String name) {
        SearchResult result = search.find(planted.problem(), Samples.AUTO);
        assertThat(result.status() != Status.CONVERGED || planted.isTrue(result))
                .as(name)
                .isTrue();
        return result;
    }
}
