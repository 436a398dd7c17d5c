package io.saddlery.landscape.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.landscape.task.Finding;
import io.saddlery.landscape.task.Job;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PointIndexTest {
    private final AtomicInteger comparisons = new AtomicInteger();

    /** Points on a line, the same up to sign. */
    private final class Mirror implements Energy, Equivalence {
        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public double evaluate(double[] x, double[] gradient) {
            return 0;
        }

        @Override
        public double fingerprint(double[] x) {
            return Math.abs(x[0]);
        }

        @Override
        public boolean same(double[] a, double[] b, double tolerance) {
            comparisons.incrementAndGet();
            return Math.abs(fingerprint(a) - fingerprint(b)) <= tolerance;
        }
    }

    private final PointIndex index = new PointIndex(
            new Job(Problem.of(new Mirror()).start(0).build(), SearchSettings.DEFAULT, LandscapeSettings.DEFAULT));

    private static Finding at(double x, int index, double error) {
        return new Finding(new double[] {x}, 0, 0, index, 0, 0, new double[] {1}, 1, error);
    }

    @Test
    void aLookUpComparesOnlyNearPointsEvenBesideAVagueOne() {
        int points = 20_000;
        index.add(at(-1e6, 0, 1000));
        for (int i = 1; i <= points; i++) {
            assertThat(index.find(at(i, 0, 0))).isEqualTo(-1);
            index.add(at(i, 0, 0));
        }
        for (int i = 1; i <= points; i++) {
            assertThat(index.find(at(-i - 1e-4, 0, 0))).isEqualTo(i);
        }
        assertThat(comparisons).hasValue(points);
        assertThat(index.find(at(1e6 + 5000, 0, 0))).isZero();
    }

    @Test
    void pointsOfDifferentIndexAreNeverTheSame() {
        index.add(at(1, 0, 0));
        assertThat(index.find(at(1, 1, 0))).isEqualTo(-1);
    }
}
