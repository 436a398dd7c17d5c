package io.saddlery.linalg.vector;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.ScalarKernels;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The vector kernels must give the scalar ones' bits: odd lengths, odd offsets and no runs at all included. */
class VectorKernelsTest {
    private static final int STRIDE = 151;

    private final Kernels scalar = new ScalarKernels();

    private static double[] numbers(Random random, int count) {
        return random.doubles(count, -1, 1)
                .map(v -> v * Math.pow(10, random.nextInt(8) == 0 ? -150 : random.nextInt(5)))
                .toArray();
    }

    private static double[] results(Kernels kernels, long seed) {
        Random random = new Random(seed);
        int count = random.nextInt(12);
        int length = random.nextInt(140);
        int at = random.nextInt(9);
        double keep = new double[] {0, 1, -0.3}[random.nextInt(3)];
        double[] block = numbers(random, 12 * STRIDE);
        double[] y = numbers(random, STRIDE);
        double[] lanes = numbers(random, 14 * Kernels.LANES);
        double[] product = new double[12 * STRIDE];
        kernels.dots(block, at, STRIDE, count, y, 3, length, lanes, 2);
        kernels.tridiagonal(block, y, block, product, STRIDE, count, 1, length);
        if (keep == 0) {
            Arrays.fill(y, 5, 5 + length, Double.NaN);
        }
        kernels.combine(block, at, STRIDE, count, numbers(random, 13), 1, keep, y, 5, length);
        // Backwards through the block, in place, from another source.
        kernels.combine(block, 11 * STRIDE, -STRIDE, count, lanes, 0, 0.7, product, 1, block, 11 * STRIDE, length);
        return Stream.of(lanes, product, y, block)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @Test
    void vectorKernelsGiveTheScalarBits() {
        Kernels vector = new VectorKernels();
        for (long seed = 0; seed < 1000; seed++) {
            assertThat(results(vector, seed * 7919))
                    .as("seed %d", seed)
                    .isEqualTo(results(scalar, seed * 7919))
                    .doesNotContain(Double.NaN);
        }
    }

    @Test
    void aShortRunLeavesTheVectorKernelsCold() {
        TieredKernels tiered = new TieredKernels();

        assertThat(results(tiered, 7919)).isEqualTo(results(scalar, 7919));
        assertThat(tiered.warm()).isFalse();
    }
}
