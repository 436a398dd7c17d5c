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

    private int recognise(double x, double energy, double toGo, int below) {
        return index.recognise(Finding.sighting(new double[] {x}, energy, toGo, 1, toGo), below);
    }

    @Test
    void aSightingIsAKnownPointOnlyIfItIsNearLevelAndWellWithinItsReach() {
        index.add(at(5, 1, 0));

        assertThat(recognise(-5.01, 5e-5, 0.01, 2)).isZero();
        assertThat(recognise(5.01, 5e-5, 1e-4, 2))
                .as("further than it had to go")
                .isEqualTo(-1);
        assertThat(recognise(5.01, 0.1, 0.01, 2)).as("at another energy").isEqualTo(-1);
        assertThat(recognise(5.5, 0.1, 0.5, 2)).as("too far out to tell").isEqualTo(-1);
        assertThat(recognise(5.01, 5e-5, 0.01, 1))
                .as("no end for a descent from index 1")
                .isEqualTo(-1);
    }

    @Test
    void pointsOfDifferentIndexAreNeverTheSame() {
        index.add(at(1, 0, 0));
        assertThat(index.find(at(1, 1, 0))).isEqualTo(-1);
    }
}
