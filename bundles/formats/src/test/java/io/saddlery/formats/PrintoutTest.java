package io.saddlery.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Arrays copied from the prompt of R, MATLAB, Octave or Julia. */
class PrintoutTest extends FormatsTestBase {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "[1] 1200 500 110",
                "> x~ [1] 1200  500~ [3] 110",
                "     [,1]~[1,] 1200~[2,]  500~[3,]  110",
                "     [,1] [,2]~[1,] 1200  500~     [,3]~[1,]  110",
                "x =~~   1.0e+03 *~~    1.2000    0.5000    0.1100~",
                ">> x~~x =~~   1.0e+02 *~~   12.0000~    5.0000~    1.1000~~>>",
                "x =~ 1.0e+03 *~ Columns 1 through 2~~ 1.2000 0.5000~~ Column 3~~ 0.1100",
                "x =~ Columns 1 and 2:~ 1200 500~ Column 3:~ 110",
                "3-element Vector{Float64}:~ 1200.0~  500.0~  110.0",
                "[1200]~[500]~[110]"
            })
    void readsAVector(String text) throws IOException {
        assertThat(vector(file("start.txt", text))).containsExactly(1200, 500, 110);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " [,1] [,2]~[1,] 1 2~[2,] 4 5~[3,] 7 8~ [,3]~[1,] 3~[2,] 6~[3,] 9",
                "H =~Columns 1 through 2~1 2~4 5~7 8~Column 3~3~6~9"
            })
    void joinsTheBlocksOfAMatrix(String text) throws IOException {
        assertThat(files.readMatrix(file("matrix.txt", text)).values()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1] NA 2 3                                 | line 1: 'NA' is not a finite number
            [1] 1 2~[5] 5 6                            | line 2: expected R's printout to go on with [3]
            [1] 1 2~[1] 3 4                            | line 2: expected R's printout to go on with [3]
            Columns 1 through 2~1 2~Column 5~5         | line 3: expected column 3
            Columns 1 through 2~1 2~3 4~Column 3~5     | line 5: these columns have 1 rows
            x =~1.0e+03 *                              | holds no numbers
            """)
    void refusesAPrintoutWithGaps(String text, String message) throws IOException {
        Path file = file("start.txt", text);
        assertThatThrownBy(() -> vector(file)).hasMessageContaining(message);
    }
}
