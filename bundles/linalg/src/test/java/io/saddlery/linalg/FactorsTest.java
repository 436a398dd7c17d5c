package io.saddlery.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FactorsTest {
    private final Random random = new Random(1);

    private RealMatrix any(int n) {
        return MatrixUtils.createRealMatrix(Matrices.rows(Vectors.gaussian(n * n, random), n));
    }

    private RealMatrix symmetric(int n) {
        RealMatrix a = any(n);
        return a.add(a.transpose());
    }

    private RealMatrix definite(int n) {
        RealMatrix a = any(n);
        return a.multiplyTransposed(a).add(MatrixUtils.createRealIdentityMatrix(n));
    }

    private static void assertSame(double[][] actual, RealMatrix expected) {
        assertThat(Matrices.block(actual)).containsExactly(Matrices.block(expected.getData()), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4, 9, 30})
    void solvesAndProductsAgreeWithHipparchus(int n) {
        RealMatrix a = definite(n);
        RealMatrix b = any(n);
        Cholesky root = new Cholesky(a.getData());

        assertSame(
                root.backward(root.forward(b.getData())), MatrixUtils.inverse(a).multiply(b));
        assertThat(a.operate(root.solve(b.getRow(0)))).containsExactly(b.getRow(0), within(1e-9));
        assertSame(Matrices.congruent(b.getData(), a.getData()), b.multiply(a).multiplyTransposed(b));
    }

    @Test
    void anIndefiniteMatrixHasNoRoot() {
        assertThatThrownBy(() -> new Cholesky(new double[][] {{1, 2}, {2, 1}})).isInstanceOf(NotFiniteException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 40})
    void factoredModesAreTheEigenvectors(int n) {
        RealMatrix a = symmetric(n);
        double[] values = new double[n];
        FactoredModes modes = new SymmetricEigen(n).factor(Matrices.block(a.getData()), n, values);
        double[] x = Vectors.gaussian(n, random);
        double[] parts = modes.parts(x);
        assertThat(modes.vector(parts)).containsExactly(x, within(1e-12));
        for (int j = 0; j < n; j++) {
            parts[j] *= values[j];
        }

        assertThat(values).isSorted();
        assertThat(modes.vector(parts)).containsExactly(a.operate(x), within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6})
    void relativePairsSolveTheirEquation(int n) {
        RealMatrix a = symmetric(n);
        RealMatrix b = definite(n);
        Eigenpairs pairs = Eigenpairs.relative(Matrices.block(a.getData()), Matrices.block(b.getData()), n);

        for (int j = 0; j < n; j++) {
            double[] weighted = b.operate(pairs.vector(j));
            assertThat(a.operate(pairs.vector(j)))
                    .containsExactly(Vectors.scaled(pairs.values()[j], weighted), within(1e-10));
            assertThat(Vectors.dot(pairs.vector(j), weighted)).isCloseTo(1, within(1e-10));
        }
    }
}
