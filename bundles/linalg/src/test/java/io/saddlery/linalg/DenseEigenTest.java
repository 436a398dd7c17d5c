package io.saddlery.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DenseEigenTest {
    private static double[] randomMatrix(int m, long seed) {
        return new Random(seed).doubles((long) m * m, -1, 1).toArray();
    }

    private static double[] times(double[] matrix, int m, double[] block, int j) {
        double[] product = new double[m];
        for (int i = 0; i < m; i++) {
            Vectors.add(block[j * m + i], matrix, i * m, product, 0, m);
        }
        return product;
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "3, 1e-200", "7, 1e200", "15, 1", "60, 1"})
    void symmetricPairsMatchHipparchusAtAnyScale(int m, double scale) {
        double[] matrix = randomMatrix(m, m);
        SymmetricEigen.symmetrise(matrix, m);
        double[][] rows = new double[m][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(matrix, i * m, i * m + m));
        double[] expected = new EigenDecompositionSymmetric(new Array2DRowRealMatrix(rows)).getEigenvalues();
        Arrays.sort(expected);
        double[] vectors = Arrays.stream(matrix).map(v -> v * scale).toArray();
        double[] values = new double[m];

        new SymmetricEigen(m).solve(vectors, m, values);

        for (int j = 0; j < m; j++) {
            assertThat(values[j] / scale).isCloseTo(expected[j], within(1e-12));
            double[] residual = times(matrix, m, vectors, j);
            Vectors.add(-expected[j], vectors, j * m, residual, 0, m);
            assertThat(Vectors.norm(residual)).isLessThan(1e-12);
            assertThat(Vectors.dot(vectors, j * m, vectors, j * m, m)).isCloseTo(1, within(1e-13));
        }
    }

    @Test
    void aMatrixThatIsNotFiniteIsRefused() {
        assertThatThrownBy(() -> new SymmetricEigen(1).solve(new double[] {Double.NaN}, 1, new double[1]))
                .isInstanceOf(NotFiniteException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 9, 25})
    void leadingSchurVectorsSpanInvariantSubspacesInOrderOfRealPart(int m) {
        for (int seed = 0; seed < 10; seed++) {
            double[] matrix = randomMatrix(m, 31L * seed + m);
            Eigenpairs pairs = GeneralEigen.solve(matrix, m);

            assertThat(pairs.values()).isSorted();
            double trace = 0;
            for (int count = 1; count <= m; count++) {
                trace += Vectors.dot(
                        times(matrix, m, pairs.vectors(), count - 1), 0, pairs.vectors(), (count - 1) * m, m);
                if (pairs.imaginary()[count - 1] > 0) {
                    continue;
                }
                assertThat(trace)
                        .isCloseTo(Arrays.stream(pairs.values(), 0, count).sum(), within(1e-9));
                double[] product = times(matrix, m, pairs.vectors(), count - 1);
                for (int outside = count; outside < m; outside++) {
                    assertThat(Vectors.dot(product, 0, pairs.vectors(), outside * m, m))
                            .isCloseTo(0, within(1e-9));
                }
            }
        }
    }
}
