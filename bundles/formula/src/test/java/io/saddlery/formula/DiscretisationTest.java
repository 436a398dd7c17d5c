package io.saddlery.formula;

import static io.saddlery.formula.Formulas.assertDerivatives;
import static io.saddlery.formula.Formulas.energy;
import static io.saddlery.formula.Formulas.gradient;
import static io.saddlery.formula.Formulas.randomPoint;
import static io.saddlery.formula.Formulas.start;
import static io.saddlery.formula.Formulas.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.SparseHessian;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiscretisationTest {
    private static String square(String ends, String fields, String energy) {
        return "axis x from 0 to 1, n points, " + ends + "; axis y from 0 to 1, n points, " + ends + "; field " + fields
                + "; " + energy;
    }

    /** Each exact value is the integral for the given fields, in closed form. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            periodic  | u | (1+u^2)*grad(u)^2           | sin(2*pi*x)         | 5*pi^2/2
            periodic  | u | (grad(u)^2 + u^4)/2         | sin(2*pi*y)         | pi^2 + 3/16
            periodic  | u | dx(u)^2 + 2*dy(u)^2         | sin(2*pi*(x+y))     | 6*pi^2
            periodic  | u | (grad(u)^2)^(3/2)           | sin(2*pi*x)         | 32*pi^2/3
            periodic  | u | (u + laplacian(u))^2/2      | sin(2*pi*x)         | (1 - 4*pi^2)^2/4
            periodic  | u | grad(laplacian(u))^2        | sin(2*pi*x)         | 32*pi^6
            periodic  | u | dx(dy(u))^2 + dx(dx(u))^2   | sin(2*pi*(x+y))     | 16*pi^4
            periodic  | u, v | (dx(u)+dy(v))^2          | sin(2*pi*(x+y))     | 8*pi^2
            periodic  | u, v | dx(u*v)^2                | sin(2*pi*x)         | 2*pi^2
            periodic  | u, v | u*dx(v) - v*dx(u)        | u=cos(2*pi*x); v=sin(2*pi*x) | 2*pi
            periodic  | u, v | (u*grad(v) - v*grad(u))^2| u=cos(2*pi*x); v=sin(2*pi*x) | 4*pi^2
            periodic  | u, v | grad(u)*grad(v) + dot(grad(u), grad(u+v)) | sin(2*pi*x) | 6*pi^2
            periodic  | u, period 2*pi | (dx(u) - 3)^2  | 2*pi*x + sin(2*pi*x)| (2*pi-3)^2 + 2*pi^2
            neumann   | u | exp(x)*grad(u)^2            | cos(pi*y)           | (e-1)*pi^2/2
            neumann   | u | x^2*abs(grad(u))^2          | cos(pi*x)           | pi^2/6 - 1/4
            neumann   | u | laplacian(u + 2*u)^2        | cos(pi*x)*cos(pi*y) | 9*pi^4
            neumann   | u | (dx(u) - 1)^2               | cos(pi*x)           | pi^2/2 + 5
            neumann   | u | (grad(u)^2)^2               | cos(pi*x)+cos(pi*y) | 5*pi^4/4
            neumann   | u | (u - integral(u))^2         | x                   | 1/12
            dirichlet | u | (1+x)*grad(u)^2             | sin(pi*x)*sin(pi*y) | 3*pi^2/4
            dirichlet | u | (u + laplacian(u))^2/2      | sin(pi*x)*sin(pi*y) | (1 - 2*pi^2)^2/8
            dirichlet | u | grad(laplacian(u))^2        | sin(pi*x)*sin(pi*y) | 2*pi^6
            dirichlet | u, boundary cosh(x) | sqrt(1+grad(u)^2) | cosh(x)     | sinh(1)
            dirichlet | u, boundary x^2*y^2 | (dx(u)+dy(u))^2   | x^2*y^2     | 8/15 + 1/2
            """)
    void convergesWithSecondOrder(String ends, String fields, String integrand, String at, String exact) {
        String text = square(ends, fields, "integral(" + integrand + ")");
        double expected = value(energy("x + " + exact), 0);
        Energy coarse = energy(text, "n=40");
        Energy fine = energy(text, "n=80");
        double coarseError = value(coarse, start(coarse, at)) - expected;
        double fineError = value(fine, start(fine, at)) - expected;
        assertThat(coarseError / fineError).isBetween(3.7, 4.3);
        for (int n : new int[] {3, 5}) {
            Energy small = energy(text, "n=" + n);
            assertDerivatives(small, randomPoint(small.dimension(), n), text + " at n = " + n);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dirichlet", "neumann", "periodic"})
    void theWayOfWritingATermDoesNotMatter(String ends) {
        double[] x = randomPoint(25, 1);
        double plain = value(energy(square(ends, "u", "integral(grad(u)^2)"), "n=5"), x);
        double local = value(energy(square(ends, "u", "integral((1 + u)^4)"), "n=5"), x);
        assertThat(value(energy(square(ends, "u", "integral(dx(u)^2 + dy(u)^2)"), "n=5"), x))
                .isEqualTo(plain);
        assertThat(value(energy(square(ends, "u", "integral(-(sum(k=1..2, k*grad(u)^2) - (1+u)^4)/2)"), "n=5"), x))
                .isCloseTo((local - 3 * plain) / 2, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(strings = {"grad(u)^2", "sqrt(1 + grad(u)^2) - 1", "(dx(u) + dy(u))^2", "laplacian(u)^2"})
    void aCheckerboardCostsEnergy(String integrand) {
        Energy energy = energy(square("periodic", "u", "integral(" + integrand + ")"), "n=4");
        assertThat(value(energy, start(energy, "cos(4*pi*(x + y))"))).isGreaterThan(10);
    }

    @Test
    void anAngleWindsRoundARing() {
        Energy energy = energy("axis t from 0 to 1, 12 points, periodic; field a, period 2*pi; integral(dt(a)^2)");
        double[] x = start(energy, "4*pi*t");
        x[3] -= 6 * Math.PI;
        assertThat(value(energy, x)).isCloseTo(16 * Math.PI * Math.PI, within(1e-11));
        assertThat(gradient(energy, x)).containsExactly(new double[12], within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "let mean = integral(u)/integral(1); integral(grad(u)^2 + (u - mean)^4) + mean^2",
                "log(integral((1 + u^2)*grad(u - integral(u*x))^2))",
                "sum(k=1..3, integral(u*sin(k*x) + dx(u)^2*cos(y))^2)",
                "integral(sum(k=1..3, u^k*sin(k*y)*integral(u^2)) + u*sum(k=1..3, exp(k*x)))"
            })
    void integralsInsideFunctionsHaveExactDerivatives(String text) {
        Energy energy = energy(square("dirichlet", "u, boundary x", text), "n=5");
        assertThat(((SparseHessian) energy).hasEntries()).isTrue();
        assertDerivatives(energy, randomPoint(25, 1), text);
    }
}
