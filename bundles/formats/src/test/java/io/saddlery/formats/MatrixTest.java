package io.saddlery.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.io.SquareMatrix;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest extends FormatsTestBase {
    private static double[][] dense(SquareMatrix matrix) {
        double[][] dense = new double[matrix.size()][matrix.size()];
        for (int i = 0; i < dense.length; i++) {
            int[] row = Arrays.copyOfRange(matrix.columns(), matrix.rowStarts()[i], matrix.rowStarts()[i + 1]);
            assertThat(row).isSorted().doesNotHaveDuplicates();
            for (int j = 0; j < row.length; j++) {
                dense[i][row[j]] = matrix.values()[matrix.rowStarts()[i] + j];
            }
        }
        return dense;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-2 0.5~0.5 0",
                "a,b~-2,0.5~0.5,0",
                "-2;0,5~0,5;0",
                "[[-2, 0.5],~ [0.5, 0]]",
                "H = [-2 0.5; 0.5 0]",
                "[-2 0.5~0.5 0]",
                ",0,1~0,-2,0.5~1,0.5,0",
                "\"\",\"x\",\"y\"~\"x\",-2,0.5~\"y\",0.5,0",
                "%%MatrixMarket matrix coordinate real symmetric~% note~~2 2 2~2 1 5.0D-1~1 1 -2",
                "%%MatrixMarket matrix coordinate real general~2 2 4~1 2 0.5~1 1 -1~2 1 0.5~1 1 -1",
                "%%MatrixMarket matrix array real symmetric~2 2~-2~0.5~0"
            })
    void readsAMatrixAsItIsReallySaved(String text) throws IOException {
        assertThat(dense(files.readMatrix(file("h.txt", text)))).isDeepEqualTo(new double[][] {{-2, 0.5}, {0.5, 0}});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coordinate complex general~1 1 1~1 1 1 0        | line 1: the banner
            coordinate real general~2 3 0                   | line 2: 2 by 3 numbers are no square matrix
            coordinate real general~2 2 2~1 1 1             | line 2: 2 entries are promised, but 1 follow
            coordinate real general~2 2 1~1 1 1~2 2 1       | line 4: there are more entries
            coordinate real general~2 2 1~0 1 1             | line 3: the index '0' is not between 1 and 2
            coordinate real symmetric~2 2 2~1 2 1~2 1 1     | line 4: a symmetric file lists one triangle
            coordinate real general~2000000000 2000000000 1 | limit of 20,000,000 numbers
            array real general~100000 100000                | limit of 20,000,000 numbers
            """)
    void refusesAFaultyMatrixMarketFile(String text, String message) throws IOException {
        Path file = file("h.mtx", "%%MatrixMarket matrix " + text);
        assertThatThrownBy(() -> files.readMatrix(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void readsWhatNumPyAndSciPyWrite() throws Exception {
        python("scipy", """
                import numpy as np, scipy.io, scipy.sparse
                a = np.array([[0, -2, 3], [2, 0, -200], [-3, 200, 0]])
                for name, kind in dict(f8='<f8', f4='<f4', big='>f8', i2='<i2', i8='<i8').items():
                    np.save('good-' + name, a.astype(kind))
                np.save('good-fortran', np.asfortranarray(a))
                np.lib.format.write_array(open('good-v2.npy', 'wb'), a, version=(2, 0))
                np.savetxt('good.txt', a, header='a title')
                scipy.io.mmwrite('good-skew', a)
                scipy.io.mmwrite('good-general', a, symmetry='general')
                scipy.io.mmwrite('good-sparse', scipy.sparse.coo_matrix(a))
                np.save('unsigned', np.array([[200, 1]], dtype='u1'))
                np.save('complex', a * 1j)
                np.save('pickled', np.array([None]))
                """);
        try (Stream<Path> all = Files.list(folder)) {
            assertThat(all.filter(file -> file.getFileName().toString().startsWith("good")))
                    .hasSize(11)
                    .allSatisfy(file -> assertThat(dense(files.readMatrix(file)))
                            .isDeepEqualTo(new double[][] {{0, -2, 3}, {2, 0, -200}, {-3, 200, 0}}));
        }
        assertThat(vector(folder.resolve("unsigned.npy"))).containsExactly(200, 1);
        assertThatThrownBy(() -> vector(folder.resolve("complex.npy"))).hasMessageContaining("'<c16'");
        assertThatThrownBy(() -> vector(folder.resolve("pickled.npy"))).hasMessageContaining("'|O'");
    }

    @Test
    void npyReadsBackHereAndInNumPy() throws Exception {
        double[] values = IntStream.range(0, 30_000).mapToDouble(i -> i / 7.0).toArray();
        try (OutputStream out = Files.newOutputStream(folder.resolve("a.npy"))) {
            files.writeNpy(out, values, 10_000, 3);
        }
        assertThat(vector(folder.resolve("a.npy"))).containsExactly(values);
        assertThat(
                        python(
                                "numpy",
                                "import numpy as np; a = np.load('a.npy'); print(a.shape, (a.ravel() == np.arange(30000) / 7).all())"))
                .isEqualTo("(10000, 3) True");
    }
}
