package io.saddlery.formula;

import static io.saddlery.formula.Formulas.assertDerivatives;
import static io.saddlery.formula.Formulas.energy;
import static io.saddlery.formula.Formulas.gradient;
import static io.saddlery.formula.Formulas.randomPoint;
import static io.saddlery.formula.Formulas.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ExactHessian;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DerivativesTest {
    @Test
    void everyFunctionHasExactDerivatives() {
        String unary =
                "sqrt cbrt exp expm1 exp2 log ln log1p log2 log10 erf erfc gamma loggamma abs sign Heaviside floor"
                        + " ceiling sin cos tan cot sec csc asin arccos arctan acot sinh cosh tanh coth sech csch arcsinh atanh"
                        + " square reciprocal radians degrees";
        for (String name : unary.split(" ", -1)) {
            assertDerivatives(energy("y*" + name + "(x*y)"), new double[] {0.6, 0.7}, name);
        }
        for (String name : List.of("acosh", "asec", "acsc", "acoth")) {
            assertDerivatives(energy(name + "(x*y)"), new double[] {1.6, 1.7}, name);
        }
        for (String name : List.of("pow", "log", "atan2", "hypot", "min", "maximum", "mod")) {
            assertDerivatives(energy(name + "(x^2, x*y)^2"), new double[] {2.6, 0.7}, name);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum(i=1..d-1, 100*(x[i+1]-x[i]^2)^2 + (1-x[i])^2)",
                "(sum(i=1..d, x[i]^2) - 1)^2 - 3*sum(i=1..d, x[i]^3)/2 + x1",
                "x2*sum(i=1..d, x[i]*x[d+1-i]*exp(x1))",
                "sum(i=1..d, (x[i] - sum(j=1..d, x[j])/d)^4)",
                "sum(i=1..d, sum(j=1..d, x[j]^2) + i*sum(j=1..i, x[j]^3))",
                "sum(i=1..d, sum(j=i+1..d, 1/(1 + (x[i]-x[j])^2)))",
                "log(sum(i=1..d, sin(sum(j=1..d, cos(i*j)*x[j]))^2))",
                "sum(i=1..d, sum(j=1..3, x[j]*x[i]*sum(k=1..d, x[k]*x[i])*sum(k=1..2, x[k]*x[j])*sum(k=1..d, x[k])))/100",
                "sum(i=1..d, (x[i % d + 1] - x[mod(i-2, d) + 1])^4 + x[floor((i+1)/2)]^3 + x[i*i % d + 1]^3)",
                "sum(i=1..d, x[i]^i + x[i]^-1.5 + 2^x[i])"
            })
    void sumsHaveExactDerivatives(String text) {
        assertDerivatives(energy(text, "d=7"), randomPoint(7, 1), text);
    }

    @Test
    void wholePowersAreExactAtZero() {
        Energy energy = energy("x^2 + x^3 + x^1 + x^0");
        double[] product = new double[1];
        ((ExactHessian) energy).hessian(new double[1]).apply(new double[] {1}, product, 1);
        assertThat(gradient(energy, 0)).containsExactly(1);
        assertThat(product).containsExactly(2);
    }

    /** Quadratic cost would be 10^12 operations. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aSumThatIsTheSameInEveryRoundIsComputedOnce() {
        int d = 1_000_000;
        Energy energy = energy("sum(i=1..d, (x[i] - sum(j=1..d, x[j])/d)^2)", "d=" + d);
        double[] x = IntStream.range(0, d).mapToDouble(i -> i % 2).toArray();
        double[] product = new double[d];
        ((ExactHessian) energy).hessian(x).apply(x, product, 1);
        assertThat(value(energy, x)).isEqualTo(d / 4.0);
        assertThat(gradient(energy, x)).startsWith(-1, 1);
        assertThat(product).startsWith(-1, 1);
    }

    @Test
    void longFormulasAreCutIntoMethods() {
        int d = 3000;
        String chain = IntStream.range(1, d)
                .mapToObj(i -> "100*(x" + (i + 1) + "-x" + i + "**2)**2+(1-x" + i + ")**2")
                .collect(Collectors.joining("+"));
        Energy summed = energy("sum(i=1..d-1, 100*(x[i+1]-x[i]^2)^2 + (1-x[i])^2)", "d=" + d);
        double[] x = randomPoint(d, 2);
        assertThat(gradient(energy(chain), x)).containsExactly(gradient(summed, x), within(1e-10));

        Energy oneTerm = energy("log(" + chain + ")");
        assertThat(value(oneTerm, x)).isCloseTo(Math.log(value(summed, x)), within(1e-12));
        assertDerivatives(oneTerm, x, "one long term");

        String body = IntStream.range(1, 400)
                .mapToObj(k -> "sin(x[i]*x[j]/" + k + ")")
                .collect(Collectors.joining("-"));
        assertDerivatives(energy("sum(i=1..3, sum(j=i..3, " + body + ")^2)"), randomPoint(3, 3), "one long body");
    }

    @Test
    void moreLiteralsThanOneClassHolds() {
        int terms = 40_000;
        String text = IntStream.rangeClosed(1, terms).mapToObj(k -> k + "*x").collect(Collectors.joining("+"));
        assertThat(gradient(energy(text), 1)).containsExactly(terms * (terms + 1.0) / 2);
    }
}
