package io.saddlery.formula;

import static io.saddlery.formula.Formulas.assertDerivatives;
import static io.saddlery.formula.Formulas.energy;
import static io.saddlery.formula.Formulas.example;
import static io.saddlery.formula.Formulas.flat;
import static io.saddlery.formula.Formulas.gradient;
import static io.saddlery.formula.Formulas.randomPoint;
import static io.saddlery.formula.Formulas.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Constrained;
import io.saddlery.api.energy.Constraint;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.SparseHessian;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples of the manual against the same problems written with flat subscripts. */
class ExamplesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bratu-1d         | n=9 | d=9 lam=2
            bratu-1d         | n=1 | d=1 lam=2
            bratu-2d         | n=6 | n=6 lam=5
            bratu-2d         | n=2 | n=2 lam=5
            chafee-infante   | n=9 | d=9 eps=0.07
            lane-emden-2d    | n=6 | n=6
            landau-de-gennes | n=5 | n=5 alpha=50 a=-1.672
            swift-hohenberg  | n=9 | d=9 len=50 r=-0.3 b=1.8
            swift-hohenberg  | n=2 | d=2 len=50 r=-0.3 b=1.8
            xy-ring          | n=5 | d=4
            """)
    void equalsTheFlatFormula(String name, String size, String flatParameters) {
        assertSame(energy(example(name), size), energy(flat(name), flatParameters.split(" ")));
    }

    @Test
    void cahnHilliardEqualsItAtTheFixedMass() {
        Energy typed = energy(example("cahn-hilliard"), "n=6");
        Energy flat = energy(flat("cahn-hilliard"), "n=6", "kappa=0.001", "m=-0.65");
        Constraint mass = ((Constrained) typed).constraint();
        double[] x = randomPoint(36, 1);
        mass.retract(x);
        double[] gradient = gradient(typed, x);
        mass.project(x, gradient);
        assertThat(Arrays.stream(x).average().orElseThrow()).isCloseTo(-0.65, within(1e-14));
        assertThat(value(typed, x)).isCloseTo(value(flat, x), within(1e-14));
        assertThat(gradient).containsExactly(gradient(flat, x), within(1e-14));
    }

    @Test
    void grossPitaevskiiEqualsItAfterScaling() {
        Energy typed = energy(example("gross-pitaevskii"), "n=9");
        Energy flat = energy(flat("gross-pitaevskii"), "d=9", "beta=10");
        double root = Math.sqrt(1.6);
        double[] psi = randomPoint(9, 1);
        double[] x = Arrays.stream(psi).map(v -> root * v).toArray();
        assertThat(value(typed, psi)).isCloseTo(value(flat, x), within(1e-12));
        assertThat(gradient(typed, psi))
                .containsExactly(
                        Arrays.stream(gradient(flat, x)).map(g -> root * g).toArray(), within(1e-12));
    }

    @Test
    void periodicAllenCahnEqualsItsFivePointForm() {
        assertSame(energy(example("allen-cahn"), "n=5"), energy("""
                sum(j=0..4, sum(i=1..5, 0.01*((x[5*j + i%5 + 1] - x[5*j+i])^2 + (x[5*((j+1)%5) + i] - x[5*j+i])^2)
                  + (x[5*j+i]^2 - 1)^2/100))"""));
    }

    @Test
    void laneEmdenInACubeEqualsItsSevenPointForm() {
        assertSame(energy(example("lane-emden-3d"), "n=4"), energy("""
                sum(k=1..64, 3*x[k]^2/5 - x[k]^4/500) - sum(a=0..3, sum(b=0..3, sum(c=0..2,
                  x[16*a+4*b+c+1]*x[16*a+4*b+c+2] + x[16*a+4*c+b+1]*x[16*a+4*c+b+5] + x[16*c+4*a+b+1]*x[16*c+4*a+b+17])))/5"""));
    }

    private static void assertSame(Energy typed, Energy flat) {
        double[] x = randomPoint(flat.dimension(), 1);
        assertThat(value(typed, x)).isCloseTo(value(flat, x), within(1e-12));
        assertThat(gradient(typed, x)).containsExactly(gradient(flat, x), within(1e-12));
        assertThat(((SparseHessian) typed).hasEntries()).isTrue();
        assertDerivatives(typed, x, "the example");
    }
}
