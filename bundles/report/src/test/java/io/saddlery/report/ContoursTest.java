package io.saddlery.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContoursTest {
    @Test
    void theOutlineHoldsExactlyTheNodesAboveTheLevel() {
        SplittableRandom random = new SplittableRandom(2);
        double[][] grid = new double[12][];
        Arrays.setAll(grid, i -> random.doubles(12).toArray());
        Path2D region = MarchingSquares.atLeast(grid, 0.5);
        for (int i = 1; i < 11; i++) {
            for (int j = 1; j < 11; j++) {
                assertThat(region.contains(i / 11.0, j / 11.0)).isEqualTo(grid[i][j] >= 0.5);
            }
        }
    }

    @Test
    void theOutlineIsInterpolatedAndClosedAlongTheBorder() {
        Path2D region = MarchingSquares.atLeast(new double[][] {{0, 0}, {4, 4}}, 1);
        assertThat(region.getBounds2D()).isEqualTo(new Rectangle2D.Double(0.25, 0, 0.75, 1));
    }

    @Test
    void thinningKeepsASpikeAndTheEnds() {
        double[] x = IntStream.range(0, 100_000).asDoubleStream().toArray();
        double[] y = new double[x.length];
        y[54_321] = 7;
        Curve thinned = new Curve(x, y).thinned();
        assertThat(thinned.x())
                .hasSizeLessThan(1000)
                .contains(0, 54_321, 99_999)
                .isSorted();
    }
}
