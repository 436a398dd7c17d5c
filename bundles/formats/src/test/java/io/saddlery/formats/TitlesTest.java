package io.saddlery.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlery.api.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A value is never skipped as a title, and a title is never taken for a value. */
class TitlesTest extends FormatsTestBase {
    private void assertRefusedAt(int line, String text) throws IOException {
        Path file = file("start.txt", text);
        assertThatThrownBy(() -> vector(file), text)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("line " + line + ":");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NA",
                "NaN",
                "N/A",
                "null",
                "None",
                "<NA>",
                "n.a.",
                "-nan(ind)",
                "1.#INF",
                "#N/A",
                "#n/a",
                "\"#N/A\"",
                "#NV",
                "#DIV/0!",
                "?",
                "-",
                ".",
                "pi",
                "-Pi",
                "\u03c0",
                "pi/2",
                "2*pi",
                "np.pi",
                "e",
                "sqrt(2)",
                "exp(-1e-3)",
                "1/2",
                "\u00bd",
                "1.2.3",
                "1O",
                "O.5",
                "<0.1",
                "$5",
                "TRUE"
            })
    void aBadFirstValueIsRefusedInEveryLayout(String value) throws IOException {
        assertRefusedAt(1, value + "~2~3");
        assertRefusedAt(2, "x~" + value + "~2~3");
        assertRefusedAt(1, value + ",2,3");
        assertRefusedAt(1, value + ",2,3~4,5,6");
        assertRefusedAt(1, value + " " + value + " " + value + "~4 5 6");
        assertRefusedAt(1, "[" + value + ", 2, 3]~[4, 5, 6]");
        assertRefusedAt(1, "alpha," + value + "~beta,2~gamma,3");
        assertRefusedAt(2, "name;value~alpha;" + value + "~beta;2~gamma;3");
        assertRefusedAt(1, "alpha = " + value + "~beta = 2~gamma = 3");
        assertRefusedAt(1, "alpha: " + value + "~beta: 2~gamma: 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,value~a,~b,2~c,3           | 2
            name,value~alpha,oops~b,2~c,3   | 2
            alpha,~beta,~gamma,3~delta,4    | 1
            a,1~b,~c,3                      | 2
            a 1~b 2~c                       | 3
            a~b 2~c 3                       | 1
            x1,oops~x2,2~x3,3               | 1
            x1 = pi~x2 = 2~x3 = 3           | 1
            alpha = oops~beta = 2           | 1
            alpha =~beta = 2                | 1
            ,x~0,~1,2~2,3                   | 2
            ,x~0,1~1,~2,3                   | 3
            x,y~1,                          | 2
            alpha,1.5x~beta,2               | 1
            name,value~"a~b",1~c,2~d,3      | 3
            ,2,3~4,5,6                      | 1
            x\ty\tz~\t2\t3                  | 2
            ********~2~3                    | 1
            """)
    void aRowWithoutItsValueIsRefused(String text, int line) throws IOException {
        assertRefusedAt(line, text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x~1~2~3",
                "E~1~2~3",
                "position~1~2~3",
                "x,y~1~2~3",
                "Column 1~1~2~3",
                "sin(x)~1~2~3",
                "N = 3~1~2~3",
                "x [nm]~------~1~2~3",
                "*****~Start~*****~1 2 3",
                "rho,pi,e~1,2,3",
                "e1 e2 e3~1 2 3",
                "x\ty\tz~1\t2\t3",
                "| x | y | z |~|---|--:|:-:|~| 1 | 2 | 3 |",
                ",,~1,2,3",
                "x,y~a,1~b,2~c,3",
                "My start,~name,value~pi,1~e,2~rho,3",
                "Run of today, 2024-01-01~alpha,1~beta,2~gamma,3",
                "x,y,z~-,-,-~1,2,3",
                "name,value~,-~a,1~b,2~c,3",
                "Start:~x: 1~y: 2~z: 3",
                "units = nm~x = 1~y = 2~z = 3",
                ",0~a,1~b,2~c,3",
                ",0,1,2~7,1,2,3",
                "#NAME of the run~#NVT~1 2 3"
            })
    void realTitlesAreSkipped(String text) throws IOException {
        assertThat(vector(file("start.txt", text))).containsExactly(1, 2, 3);
    }
}
