package io.saddlery.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.solver.EigenProblem;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlocksTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 1025, 200_003})
    void sumsAreRightAndTheSameBitsForAnyThreadCount(int n) {
        double[] block = new Random(n).doubles(3L * n, -1, 1).toArray();
        double[] alone = new double[9];
        double[] together = new double[9];

        new Blocks(new ScalarKernels(), n, 1).gram(block, 3, block, 3, alone);
        Blocks threaded = new Blocks(new ScalarKernels(), n, 4);
        for (int round = 0; round < 20; round++) {
            threaded.gram(block, 3, block, 3, together);
            assertThat(together).containsExactly(alone);
        }

        assertThat(alone[1]).isCloseTo(Vectors.dot(block, 0, block, n, n), within(1e-9));
    }

    @Test
    void tinyResultsAreFlushedAndSmallOnesKept() {
        double[] y = {1e-200, 1e-100};

        new Blocks(new ScalarKernels(), 2, 1).scale(1, y, 0);

        assertThat(y).containsExactly(0, 1e-100);
    }

    @ParameterizedTest
    @CsvSource({"1, 4", "1e-2, 4", "1e-7, 4", "0, 3"})
    void gramSchmidtStaysOrthonormalAndDropsOnlyDependentVectors(double gap, int rank) {
        int n = 50;
        Blocks blocks = new Blocks(new ScalarKernels(), n, 1);
        double[] block = new Random(5).doubles(4L * n, -1, 1).toArray();
        blocks.add(1, block, 0, gap, block, 2);

        assertThat(new GramSchmidt(blocks).orthonormalise(block, 4)).isEqualTo(rank);

        double[] gram = new double[rank * rank];
        blocks.gram(block, rank, block, rank, gram);
        assertThat(gram).containsExactly(DenseForm.identity(rank), within(1e-14));
    }

    @Test
    void davidsonFindsRepeatedEigenvaluesThroughRestarts() {
        int n = 600;
        double[] diagonal =
                IntStream.range(0, n).mapToDouble(i -> i < 3 ? -1 : i).toArray();
        EigenProblem problem = new EigenProblem() {
            @Override
            public int dimension() {
                return n;
            }

            @Override
            public void apply(double[] block, double[] result, int count) {
                Arrays.setAll(result, i -> i < count * n ? diagonal[i % n] * block[i] : result[i]);
            }
        };
        Davidson davidson = new Davidson(new Blocks(new ScalarKernels(), n, 1), 4);
        davidson.fill(problem, 4, new SplittableRandom(2));

        assertThat(davidson.solve(problem, value -> 1e-7, 5)).isFalse();
        assertThat(davidson.solve(problem, value -> 1e-7, 5000)).isTrue();
        assertThat(davidson.pairs().values()).containsExactly(new double[] {-1, -1, -1, 3}, within(1e-10));
    }
}
