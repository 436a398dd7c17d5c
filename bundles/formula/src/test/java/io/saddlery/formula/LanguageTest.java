package io.saddlery.formula;

import static io.saddlery.formula.Formulas.energy;
import static io.saddlery.formula.Formulas.request;
import static io.saddlery.formula.Formulas.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.VectorField;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x^2                  | -9
            2^-x                  | 0.125
            2^x^2                 | 512
            x**2 / 2 / 3          | 1.5
            1 - x - 1             | -3
            x * -2 + +1           | -5
            1.e1*x + .5E+1        | 35
            \u2212x \u00d7 1e\u22121 | -0.3
            x\u00b2 + x\u207b\u00b9*3 | 10
            x\u2081\u00a0+ x_1    | 6
            np.cos(pi*x)          | -1
            log(E**x)             | 3
            log(x^2, 3)           | 2
            log10(x+97)           | 2
            Max(1, x, 2) + Abs(-x)| 6
            -x % 2 + mod(x, -2)   | 0
            Rational(1,2)*x # half| 1.5
            hypot(x, 4)           | 5
            arctan2(x, x)/pi      | 0.25
            sum(k=1..4, k*x)      | 30
            sum(k=2..1, x) + x    | 3
            sum(i=1..3, sum(j=i..3, x)) | 18
            """)
    void meansWhatItDoesInPython(String text, double atThree) {
        assertThat(value(energy(text), 3)).isCloseTo(atThree, within(1e-12));
    }

    @Test
    void readsSaddleScapesMuellerBrown() {
        Energy energy = energy("""
                -200*exp(-1*(x1-1)**2-10*(x2-0)**2)-100*exp(-1*(x1-0)**2-10*(x2-0.5)**2)
                -170*exp(-6.5*(x1+0.5)**2+11*(x1+0.5)*(x2-1.5)-6.5*(x2-1.5)**2) \\
                +15*exp(0.7*(x1+1)**2+0.6*(x1+1)*(x2-1)+0.7*(x2-1)**2)
                """);
        assertThat(value(energy, -0.82200156, 0.62431280)).isCloseTo(-40.66484351, within(1e-8));
    }

    @Test
    void takesItsDimensionFromTheUnknownsThenFromDThenFromTheStart() {
        FormulaFactory factory = new FormulaFactory();
        String squares = "sum(i=1..d, x[i]^2)";
        assertThat(energy("x*z").dimension()).isEqualTo(3);
        assertThat(factory.create(request("x1*x4").withDimension(9)).dimension())
                .isEqualTo(4);
        assertThat(energy("sum(i=1..n, x[2*i]^2)", "n=3").dimension()).isEqualTo(6);
        assertThat(energy("x1", "d=5").dimension()).isEqualTo(5);
        assertThat(factory.create(request(squares, "d=5").withDimension(9)).dimension())
                .isEqualTo(5);
        assertThat(factory.create(request(squares).withDimension(9)).dimension())
                .isEqualTo(9);
        assertThat(value(energy("c*x + d*y", "c=2", "d=0.5"), 1, 2)).isEqualTo(3);
    }

    @Test
    void parametersOverrideTheDefaultsBeforeTheFormula() {
        String text = "# a well\na = 2\nb = -1\n-a*x + b";
        assertThat(value(energy(text), 3)).isEqualTo(-7);
        assertThat(value(energy(text.replace('\n', '\r')), 3)).isEqualTo(-7);
        assertThat(value(energy(text, "a=4"), 3)).isEqualTo(-13);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x^2 + * y                      | column 7  | found '*'
            (x + 1                         | column 7  | expected ')'
            2x                             | column 2  | needs '*'
            x + 0,5                        | column 6  | decimals
            x + foo(y)                     | column 5  | no function 'foo'
            sin(x, y)                      | column 1  | one argument
            x + a                          | column 5  | no parameter gives
            x + y2                         | column 5  | not an unknown
            x1 + y                         | column 6  | not both
            x0 + x1                        | column 1  | numbered 1, 2
            x / (1 - 1)                    | column 3  | by zero
            x + log(-1)                    | column 5  | no finite
            x + 1e999                      | column 5  | too large
            x; y                           | column 2  | `field`
            3                              | column 1  | no unknown
            sum(i=1..d, x[i])              | column 10 | `d=N`
            sum(i=1..4, x[i/2+1])          | column 13 | unknown 1.5
            sum(i=1..4, x[i-1])            | column 13 | unknown 0
            sum(i=1..2.5, x[i])            | column 5  | whole number
            sum(i=1..x, x)                 | column 5  | may not hold
            sum(i=1..2, sum(i=1..2, x))    | column 17 | in use
            sum(i=1..1e6, sum(j=i..1e6, x))| column 19 | 100,000,000 terms
            System.exit(0)                 | column 7  | character '.'
            __import__('os')               | column 12 | has no meaning
            """)
    void anErrorNamesItsColumnAndCause(String text, String column, String cause) {
        assertThatThrownBy(() -> energy(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(column + " ", cause);
    }

    @Test
    void anErrorShowsItsPlace() {
        assertThatThrownBy(() -> energy("x^2\r\n + y $ 2"))
                .hasMessage("At line 2, column 6 of the formula: the character '$' has no meaning here.\n"
                        + "   + y $ 2\n       ^");
    }

    @Test
    void refusesWhatDoesNotFit() {
        assertThatThrownBy(() -> energy("sum(i=1..d, x[i+1])", "d=7"))
                .hasMessageContaining("unknown 8, but there are only 7");
        assertThatThrownBy(() -> energy("a*x", "a=1", "b=2")).hasMessageContaining("no parameter 'b'");
        assertThatThrownBy(() -> energy("x1", "d=1.5")).hasMessageContaining("whole number");
        assertThatThrownBy(() -> energy("")).hasMessageContaining("found the end");
    }

    @Test
    void keepsToItsLimits() {
        int deepest = Limits.NESTING;
        assertThat(value(energy("(".repeat(deepest) + "x" + ")".repeat(deepest)), 3))
                .isEqualTo(3);
        for (String opening : List.of("(", "-", "sin(", "x^", "x[")) {
            assertThatThrownBy(() -> energy(opening.repeat(100_000) + "x"))
                    .hasMessageContaining("nested more than 200");
        }
        assertThatThrownBy(() -> energy("x+".repeat(Limits.CHARACTERS) + "x"))
                .hasMessageContaining("1,000,000 characters");
    }

    @Test
    void aFieldHasOneComponentForEachUnknown() {
        FieldFactory factory = new FieldFactory();
        VectorField lorenz = (VectorField) factory.create(request("s*(y-x); x*(28-z)-y; x*y - 8/3*z;", "s=10"));
        double[] velocity = new double[3];
        lorenz.velocity(new double[] {1, 2, 3}, velocity);
        assertThat(velocity).containsExactly(10, 23, -6);
        assertThat(lorenz.forSearch(1)).isInstanceOf(VectorField.class);
        Formulas.assertDerivatives(lorenz, new double[] {1, 2, 3}, "Lorenz");

        VectorField ring = (VectorField) factory.create(request("x[d]; i=2..d: i*x[i-1]^2", "d=3"));
        ring.velocity(new double[] {1, 2, 3}, velocity);
        assertThat(velocity).containsExactly(3, 2, 12);
        Formulas.assertDerivatives(ring, new double[] {1, 2, 3}, "ring");

        assertThatThrownBy(() -> factory.create(request("y; z"))).hasMessageContaining("has 2 for 3");
    }
}
