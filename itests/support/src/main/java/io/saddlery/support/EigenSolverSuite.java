package io.saddlery.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.solver.EigenOptions;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.EigenSolver;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.DenseForm;
import io.saddlery.linalg.GramSchmidt;
import io.saddlery.linalg.ScalarKernels;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every eigen-solver must do. */
public abstract class EigenSolverSuite {
    private static final int SWEEPS = 20_000;

    private final EigenSolver solver;

    protected EigenSolverSuite(EigenSolver solver) {
        this.solver = solver;
    }

    protected static double[] randomDirections(EigenProblem problem, int k, long seed) {
        double[] vectors = Samples.jitter(new double[k * problem.dimension()], 1, seed);
        new GramSchmidt(new Blocks(new ScalarKernels(), problem.dimension(), 1)).complete(problem, vectors, k);
        return vectors;
    }

    protected final boolean refine(
            EigenProblem problem, double[] vectors, double[] values, int sweeps, double tolerance) {
        return solver.start(problem.dimension(), values.length, EigenOptions.DEFAULT)
                .refine(problem, vectors, values, sweeps, tolerance);
    }

    private void assertFinds(EigenProblem problem, double[] vectors, double... expected) {
        int k = expected.length;
        int n = problem.dimension();
        double[] values = new double[k];

        assertThat(refine(problem, vectors, values, SWEEPS, 1e-8)).isTrue();

        assertThat(values).containsExactly(expected, within(1e-9));
        double[] gram = new double[k * k];
        new Blocks(new ScalarKernels(), n, 1).gram(vectors, k, vectors, k, gram);
        assertThat(gram).containsExactly(DenseForm.identity(k), within(1e-12));
        double[] residuals = new double[k * n];
        problem.apply(vectors, residuals, k);
        Arrays.setAll(residuals, i -> residuals[i] - values[i / n] * vectors[i]);
        assertThat(Vectors.norm(residuals)).isLessThan(1e-7);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void findsTheLowestPairsForEveryCount(int k) {
        double[] eigenvalues = {-3, -2, -1, 1, 2};
        EigenProblem problem = new RotatedQuadratic(k + 1, eigenvalues);
        assertFinds(problem, randomDirections(problem, k, 9), Arrays.copyOf(eigenvalues, k));
    }

    @Test
    void makesNoGhostOfARepeatedEigenvalue() {
        double[] eigenvalues = RotatedQuadratic.repeated(-1.2, 1, -0.07, 4, 0.05, 3, 0.3, 7);
        for (int seed = 1; seed <= 25; seed++) {
            EigenProblem problem = new RotatedQuadratic(seed, eigenvalues);
            assertFinds(problem, randomDirections(problem, 6, seed), Arrays.copyOf(eigenvalues, 6));
        }
    }

    @Test
    void isNotUpsetByALargeNullSpace() {
        EigenProblem problem = new RotatedQuadratic(
                4, IntStream.range(0, 100).mapToDouble(i -> Math.min(0, i - 10)).toArray());
        assertFinds(problem, randomDirections(problem, 4, 4), -10, -9, -8, -7);
    }

    @Test
    void keepsDirectionsThatAreAlreadyExact() {
        EigenProblem problem = new RotatedQuadratic(0, -3, -2, -1, 1, 2, 3, 4);
        double[] vectors = Arrays.copyOf(DenseForm.identity(7), 21);
        refine(problem, vectors, new double[3], 3, 0);
        assertFinds(problem, vectors, -3, -2, -1);
    }

    @Test
    void copesWithResidualsOfRankOne() {
        EigenProblem problem = new RotatedQuadratic(0, -3, -2, -1, 1, 2, 3, 4);
        double[] vectors = Arrays.copyOf(DenseForm.identity(7), 21);
        for (int j = 0; j < 3; j++) {
            vectors[7 * j + 6] = 0.1;
        }
        new GramSchmidt(new Blocks(new ScalarKernels(), 7, 1)).orthonormalise(vectors, 3);
        assertFinds(problem, vectors, -3, -2, -1);
    }

    @Test
    void stopsAndSaysSoWhenTheToleranceIsOutOfReach() {
        EigenProblem problem = new RotatedQuadratic(
                2, IntStream.range(0, 30).mapToDouble(i -> i - 2.5).toArray());
        double[] values = new double[2];

        assertThat(refine(problem, randomDirections(problem, 2, 1), values, 3000, 1e-18))
                .isFalse();

        assertThat(values).containsExactly(new double[] {-2.5, -1.5}, within(1e-10));
    }

    @Test
    void staysOutOfExcludedDirectionsThoughTheirZeroIsLower() {
        EigenProblem whole = new RotatedQuadratic(0, 0, 0, 1, 2, 3, 4);
        EigenProblem problem = new EigenProblem() {
            @Override
            public int dimension() {
                return 6;
            }

            @Override
            public int freeDimension() {
                return 4;
            }

            @Override
            public void restrict(double[] block, int count) {
                for (int j = 0; j < count; j++) {
                    Arrays.fill(block, 6 * j, 6 * j + 2, 0);
                }
            }

            @Override
            public void apply(double[] block, double[] result, int count) {
                whole.apply(block, result, count);
            }
        };
        assertFinds(problem, randomDirections(problem, 3, 8), 1, 2, 3);
    }
}
