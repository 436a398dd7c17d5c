package io.saddlery.landscape.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.landscape.LandscapeDetails;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CompletenessTest {
    @Test
    void estimatesTheUnseenAmongPointsThatAreEquallyEasyToFind() {
        int[] hits = new int[2000];
        new Random(1).ints(3000, 0, hits.length).forEach(id -> hits[id]++);
        int[] seen = Arrays.stream(hits).filter(count -> count > 0).toArray();
        int unseen = hits.length - seen.length;

        assertThat(Completeness.of(seen).missingPoints().orElseThrow()).isBetween(unseen * 4 / 5, unseen * 6 / 5);
    }

    @Test
    void givesNoEstimateUntilMostPointsHaveBeenFoundAgain() {
        LandscapeDetails early = Completeness.of(1, 1, 1, 2, 5);

        assertThat(early.missingPoints()).isEmpty();
        assertThat(Completeness.describe(early)).startsWith("Too few");
        assertThat(Completeness.of().missingPoints()).isEmpty();
    }

    @Test
    void searchesThatHadToEndAtAPointDoNotCount() {
        Tally tally = new Tally();
        int minimum = 0;
        int saddle = 1;
        int other = 2;
        tally.enter(-1, minimum, false);
        tally.enter(minimum, minimum, false);
        tally.enter(minimum, saddle, false);
        tally.enter(saddle, minimum, true);
        tally.enter(saddle, other, true);
        tally.enter(saddle, other, true);
        tally.enter(other, saddle, false);

        assertThat(new int[] {tally.hits(minimum), tally.hits(saddle), tally.hits(other)})
                .containsExactly(1, 2, 1);
    }
}
