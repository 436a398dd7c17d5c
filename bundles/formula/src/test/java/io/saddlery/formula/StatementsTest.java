package io.saddlery.formula;

import static io.saddlery.formula.Formulas.assertDerivatives;
import static io.saddlery.formula.Formulas.energy;
import static io.saddlery.formula.Formulas.example;
import static io.saddlery.formula.Formulas.gradient;
import static io.saddlery.formula.Formulas.request;
import static io.saddlery.formula.Formulas.start;
import static io.saddlery.formula.Formulas.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Constrained;
import io.saddlery.api.energy.Constraint;
import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.InnerProduct;
import io.saddlery.api.energy.SparseHessian;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.energy.ZeroModes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementsTest {
    private static final String LINE = "axis x from 0 to 1, 3 points, dirichlet\nfield u\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            let a = x^2; a + a                               | 18
            let a = b*2; let b = x; a                        | 6
            let z = 2*x; z                                   | 6
            a = 2; a*x;                                      | 6
            a*x # twice~a = 2 # a default                    | 6
            let s = sum(i=1..2, i*x)~sum(i=1..2, i*s)        | 27
            let a = x +~ 1~-a                                | -4
            let a = (x~+ 1)~a~+ 1                            | 5
            let = 2~axis = 1~field = 1~let~*x - axis~-field  | 4
            constraint = 2~constraint - sum(i=1..2, x)       | -4
            integral=2~grad=1~dx=1~from=1~period=1~integral*x + grad*dx*from*period | 7
            x*sum(~i = 1~..2, i)                             | 9
            """)
    void readsStatementsInAnyOrder(String text, double atThree) {
        assertThat(value(energy(text.replace('~', '\n')), 3)).isEqualTo(atThree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            integral(u^2) + u                       | 3, column 17 | inside integral
            x*integral(u^2)                         | 3, column 1  | inside integral
            integral(dy(u)^2)                       | 3, column 10 | derivatives are dx(u)
            integral(grad(u))                       | 3, column 1  | grad(u)^2
            integral(grad(u) + u)                   | 3, column 18 | a vector
            integral(grad(u)^3)                     | 3, column 17 | even powers
            integral(dx(u*dx(u)))                   | 3, column 1  | integrate by parts
            integral(u*w)                           | 3, column 12 | not a field or an axis
            integral(u[1])                          | 3, column 10 | only an array
            integral(u*log(x - 0.5))                | 3, column 1  | no finite
            integral(x)                             | 3, column 1  | holds no field
            let a = u                               | 3, column 10 | energy is missing
            integral(u^2)~constraint u = 1          | 4, column 12 | whole grid
            integral(u^2)~constraint 1 = 2          | 4, column 12 | no unknown
            integral(u^2)~constraint integral(u)    | 4, column 23 | expected '='
            integral(u^2)~period u = 1              | 4, column 8  | not a period
            integral(u^2)~period v = 1              | 4, column 8  | no field 'v'
            axis y from 0 to 1, 2.5 points, neumann | 3, column 21 | whole number
            axis y from 0 to 1, 1e9 points, neumann | 3, column 21 | 10,000,000 unknowns
            axis y from 1 to 0, 2 points, neumann   | 3, column 18 | lower end
            axis y from 0 to 1, 2 points, robin     | 3, column 31 | dirichlet, neumann or periodic
            axis y from 0 to u, 2 points, neumann   | 3, column 18 | only numbers
            field x                                 | 3, column 7  | defined twice
            field v, boundary u                     | 3, column 19 | no field
            let a = b~let b = a~integral(u)         | 4, column 9  | itself
            L = 2*pi~integral(u)                    | 3, column 1  | let L =
            """)
    void anErrorNamesItsLineAndCause(String text, String place, String cause) {
        assertThatThrownBy(() -> energy(LINE + text.replace('~', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("line " + place + " ", cause);
    }

    @Test
    void fieldsHaveBoundariesPeriodsAndStarts() {
        Energy energy = new FormulaFactory().create(request("""
                field u, v, boundary d*x + y, w period 2*pi
                axis x from 0 to L, 2 points, dirichlet
                axis y from 0 to 2, 2 points, periodic
                let L = 3
                d = 1
                integral(grad(u)^2 + v^2 + cos(w))""", "d=5").withDimension(1));
        Fields fields = (Fields) energy.forSearch(1);
        assertThat(fields.grid().fields()).containsExactly("u", "v", "w");
        assertThat(fields.boundaryValue(1, new double[] {3, 1})).isEqualTo(16);
        assertThat(fields.boundaryValue(2, new double[] {3, 1})).isZero();
        assertThat(List.of(fields.period(1), fields.period(2))).containsExactly(0.0, 2 * Math.PI);
        assertThat(((InnerProduct) energy).weights()).hasSize(12).containsOnly(1);
        assertThat(fields.parseStart("w = L; u = x + 10*y")).containsExactly(1, 2, 11, 12, 0, 0, 0, 0, 3, 3, 3, 3);
        assertThat(fields.parseStart("y")).containsExactly(0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1);
        assertThatThrownBy(() -> fields.parseStart("u = 1; q = 2"))
                .hasMessageContainingAll("column 8 of the start", "u, v, w");
        assertThatThrownBy(() -> fields.parseStart("u = v")).hasMessageContaining("no field or derivative");
        assertThatThrownBy(() -> fields.parseStart("u = 1/y")).hasMessageContaining("no finite");
    }

    @Test
    void aFlatFormulaHasOnlyTheCapabilitiesItAsksFor() {
        assertThat(energy("x*y").forSearch(1))
                .isNotInstanceOfAny(InnerProduct.class, ZeroModes.class, Equivalence.class, Constrained.class);
        assertThat(energy("x*y", "constraint.1=x + y = 1").forSearch(1))
                .isInstanceOf(Constrained.class)
                .isNotInstanceOf(Equivalence.class);
        assertThat(energy("cos(x)*y", "constraint.1=sin(x) = y", "period.1=x=2*pi")
                        .forSearch(1))
                .isInstanceOf(Constrained.class)
                .isInstanceOf(Equivalence.class)
                .isNotInstanceOfAny(InnerProduct.class, ZeroModes.class);
    }

    @Test
    void aShiftIsASymmetryUnlessAConstraintBreaksIt() {
        String ring = "axis x from 0 to 1, 32 points, periodic; field u; integral(grad(u)^2 + u^4)";
        Energy free = energy(ring).forSearch(1);
        Energy held = energy(ring, "constraint.1=integral(x*u) = 0").forSearch(1);
        double[] wave = start(free, "sin(2*pi*x)");
        double[] shifted = start(free, "cos(2*pi*x)");
        assertThat(((ZeroModes) free).zeroModes(wave)).hasSize(1);
        assertThat(((Equivalence) free).same(wave, shifted, 1e-6)).isTrue();
        assertThat(((ZeroModes) held).zeroModes(wave)).isEmpty();
        assertThat(((Equivalence) held).same(wave, shifted, 1e-6)).isFalse();
    }

    @Test
    void aPeriodNamesOneUnknownOrAll() {
        double turn = 2 * Math.PI;
        double[] origin = new double[2];
        Equivalence all = (Equivalence) energy("cos(x1 - x2)", "period.1=x=2*pi");
        assertThat(all.same(origin, new double[] {turn, -turn}, 1e-9)).isTrue();
        for (Energy second :
                List.of(energy("period x[2] = 2*pi; cos(x1 - x2)"), energy("x + cos(y)", "period.1=y=2*pi"))) {
            assertThat(((Equivalence) second).same(origin, new double[] {0, turn}, 1e-9))
                    .isTrue();
            assertThat(((Equivalence) second).same(origin, new double[] {turn, 0}, 1e-9))
                    .isFalse();
        }
        assertThatThrownBy(() -> energy("cos(x) + x/1000", "period.1=x=2*pi"))
                .hasMessageContainingAll("column 1 of the period", "the energy changes");
        assertThatThrownBy(() -> energy("(x1 - x2)^2", "period.1=x=1")).hasMessageContaining("not a period");
        assertThatThrownBy(() -> energy("cos(x)*y", "period.1=x=2*pi", "constraint.1=x=y"))
                .hasMessageContaining("a constraint changes");
    }

    /** The gradient is 2 times that of the first equation plus 3 times that of the second, plus a tangent. */
    @Test
    void constraintsGiveTheirCurvature() {
        Constraint constraint =
                ((Constrained) energy("z; constraint x^2 + y^2 = 5; constraint -x*y = -2")).constraint();
        double[] x = {1, 2, 0};
        SparseHessian curvature = (at, entries) -> assertThat(
                        constraint.curvatureEntries(at, new double[] {2 * 2 - 3 * 2, 2 * 4 - 3, 7}, entries))
                .isTrue();
        double[] product = new double[3];
        curvature.hessian(x).apply(new double[] {1, 10, 100}, product, 1);
        assertThat(product).containsExactly(new double[] {-4 + 30, 3 - 40, 0}, within(1e-12));
    }

    @Test
    void refusesConstraintsThatCannotBeSolved() {
        assertThatThrownBy(() -> energy("x*y*z", "constraint.1=x^2 + y^2 = 1", "constraint.2=2*x^2 + 2*y^2 = 1"))
                .hasMessageContainingAll("of the constraint", "repeats or contradicts", "2*x^2");
        assertThatThrownBy(() -> energy("x*y; constraint x = 1; constraint y = 1"))
                .hasMessageContaining("no unknown free");
        assertThatThrownBy(() -> energy("x*y; constraint x = x")).hasMessageContaining("does not change");
        assertThatThrownBy(() -> new FieldFactory().create(request("y; x", "constraint.1=x=1")))
                .hasMessageContaining("not systems");
    }

    @Test
    void theDefaultStartCanBeMovedOntoANorm() {
        Energy energy = energy(example("gross-pitaevskii"), "n=15");
        double[] start = ((Defaults) energy).start().orElseThrow();
        ((Constrained) energy).constraint().retract(start);
        assertThat(Arrays.stream(start).map(v -> v * v).sum()).isCloseTo(1, within(1e-12));
    }

    @Test
    void aSystemMayHaveLets() {
        double[] velocity = new double[2];
        ((VectorField) new FieldFactory().create(request("let r = x^2 + y^2; w = 2; x*r - w*y; y*r")))
                .velocity(new double[] {1, 2}, velocity);
        assertThat(velocity).containsExactly(1, 10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x;                        | true
            i=1..2: x[i]              | true
            let a = x; a; y           | true
            let a = x; a*y            | false
            x*y; constraint x + y = 1 | false
            """)
    void aFileIsASystemIfItsBodyHasComponents(String text, boolean system) {
        assertThat(new Outline(new Source("a file", text)).looksLikeASystem()).isEqualTo(system);
    }

    @Test
    void letsKeepToTheLimits() {
        assertThat(gradient(energy(chain(60, "let a%d = a%d + a%<d") + "a60"), 1))
                .containsExactly(Math.pow(2, 60));
        assertThatThrownBy(() -> energy(chain(1000, "let a%d = a%d") + "x")).hasMessageContaining("1,000 lets");
        assertThatThrownBy(() -> energy(chain(900, "let a%d = sum(i=1..2, i*a%d)") + "x"))
                .hasMessageContaining("30 loops deep");
        assertThatThrownBy(() ->
                        energy("let a0 = x\n" + chain(900, "let b%2$d = b%1$d").substring(10) + "x"))
                .hasMessageContaining("200 deep");
        Energy deepest = energy(chain(30, "let a%d = sum(i=1..2, sin(a%d + i*x))") + "a30");
        assertDerivatives(deepest, new double[] {0.3}, "30 sums");
    }

    private static String chain(int length, String format) {
        return IntStream.rangeClosed(1, length)
                .mapToObj(i -> format.formatted(i, i - 1))
                .collect(Collectors.joining("\n", "let a0 = x\n", "\n"));
    }
}
