package io.saddlery.eigen.lobpcg;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.solver.EigenProblem;
import io.saddlery.linalg.ScalarKernels;
import io.saddlery.support.EigenSolverSuite;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LobpcgTest extends EigenSolverSuite {
    private static final int N = 2000;

    LobpcgTest() {
        super(new Lobpcg(new ScalarKernels()));
    }

    /** diag(1..N), which counts its products. */
    private static final class Ramp implements EigenProblem {
        private final boolean preconditioned;
        private final List<Integer> blockSizes = new ArrayList<>();

        Ramp(boolean preconditioned) {
            this.preconditioned = preconditioned;
        }

        @Override
        public int dimension() {
            return N;
        }

        @Override
        public void apply(double[] block, double[] result, int count) {
            blockSizes.add(count);
            for (int i = 0; i < count * N; i++) {
                result[i] = (i % N + 1) * block[i];
            }
        }

        @Override
        public void precondition(double[] block, int count) {
            for (int i = 0; preconditioned && i < count * N; i++) {
                block[i] /= i % N + 1;
            }
        }
    }

    private Ramp solved(boolean preconditioned) {
        Ramp ramp = new Ramp(preconditioned);
        assertThat(refine(ramp, randomDirections(ramp, 3, 1), new double[3], 5000, 1e-6))
                .isTrue();
        return ramp;
    }

    @Test
    void convergesAtTheRateOfConjugateGradientsAndLocksWhatIsDone() {
        // Steepest descent would need about N log(1e9) / 2 = 20,000 sweeps.
        assertThat(solved(false).blockSizes).hasSizeLessThan(1000).startsWith(3).endsWith(1);
    }

    @Test
    void usesThePreconditioner() {
        assertThat(solved(true).blockSizes).hasSizeLessThan(40);
    }
}
