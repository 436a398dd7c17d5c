package io.saddlery.api.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TraceTest {
    private static Trace upTo(Trace trace, long from, long to) {
        for (long step = from; step <= to; step++) {
            trace.add(step, 2.0 * (double) step);
        }
        return trace;
    }

    private static Trace empty() {
        return new Trace(List.of("twice"));
    }

    @Test
    void aLongRunKeepsItsStartItsEndAndRoundStepsBetween() {
        Trace trace = upTo(empty(), 0, 1_234_567);
        assertThat(trace.steps())
                .hasSizeBetween(10_000, 50_000)
                .isSorted()
                .startsWith(0, 1, 2)
                .contains(999, 500_000)
                .endsWith(1_234_567);
        assertThat(trace.column("twice"))
                .containsExactly(Arrays.stream(trace.steps())
                        .mapToDouble(step -> 2.0 * (double) step)
                        .toArray());
    }

    @Test
    void aRestoredTraceGoesOnLikeAnUnbrokenOne() {
        Trace resumed = empty();
        resumed.restore(upTo(empty(), 0, 70_001).save());
        assertThat(upTo(resumed, 70_001, 200_003).save())
                .isEqualTo(upTo(empty(), 0, 200_003).save());
    }
}
