package io.saddlery.autodiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AutoDiffEnergyTest {
    private enum Operation {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        SQUARE,
        NEGATE,
        ABS,
        COPY_SIGN,
        SCALB,
        REMAINDER,
        HYPOT,
        ATAN2,
        POW,
        POW_REAL,
        POW_WHOLE,
        RECIPROCAL,
        SQRT,
        CBRT,
        ROOT,
        EXP,
        EXPM1,
        LOG,
        LOG1P,
        LOG10,
        COS,
        SIN,
        TAN,
        ACOS,
        ASIN,
        ATAN,
        COSH,
        SINH,
        TANH,
        ACOSH,
        ASINH,
        ATANH,
        CONSTANTS,
        COMBINATION;

        <T extends CalculusFieldElement<T>> T of(T a, T b) {
            return switch (this) {
                case ADD -> a.add(b);
                case SUBTRACT -> a.subtract(b);
                case MULTIPLY -> a.multiply(b);
                case DIVIDE -> a.divide(b);
                case SQUARE -> a.square();
                case NEGATE -> a.negate();
                case ABS -> a.subtract(b).abs();
                case COPY_SIGN -> a.copySign(a.subtract(b));
                case SCALB -> a.scalb(3);
                case REMAINDER -> a.multiply(7).remainder(b).remainder(0.11);
                case HYPOT -> a.hypot(b);
                case ATAN2 -> a.atan2(b.negate());
                case POW -> a.pow(b);
                case POW_REAL -> a.pow(-1.5);
                case POW_WHOLE -> a.negate().pow(3).add(b.pow(2)).add(b.pow(1)).add(b.pow(0));
                case RECIPROCAL -> a.reciprocal();
                case SQRT -> a.sqrt();
                case CBRT -> a.negate().cbrt();
                case ROOT -> a.rootN(5);
                case EXP -> a.exp();
                case EXPM1 -> a.expm1();
                case LOG -> a.log();
                case LOG1P -> a.log1p();
                case LOG10 -> a.log10();
                case COS -> a.cos();
                case SIN -> a.sin();
                case TAN -> a.tan();
                case ACOS -> a.acos();
                case ASIN -> a.asin();
                case ATAN -> a.atan();
                case COSH -> a.cosh();
                case SINH -> a.sinh();
                case TANH -> a.tanh();
                case ACOSH -> a.add(1).acosh();
                case ASINH -> a.asinh();
                case ATANH -> a.atanh();
                case CONSTANTS ->
                    a.getField().getOne().divide(a).add(a.newInstance(2).exp()).subtract(b.divide(3));
                case COMBINATION -> a.linearCombination(a, b, b, b, a, a, b, a);
            };
        }
    }

    private static final class Composed extends AutoDiffEnergy {
        private final Operation operation;

        Composed(Operation operation) {
            this.operation = operation;
        }

        @Override
        public int dimension() {
            return 3;
        }

        @Override
        protected <T extends CalculusFieldElement<T>> T value(T[] x) {
            return operation.of(x[0].multiply(x[1]), x[1].multiply(x[2]).sin()).multiply(x[0].add(x[2]));
        }
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithHipparchusForwardMode(Operation operation) {
        Composed energy = new Composed(operation);
        SplittableRandom random = new SplittableRandom(5);
        DSFactory factory = new DSFactory(3, 2);
        for (int trial = 0; trial < 10; trial++) {
            double[] x = random.doubles(3, 0.3, 0.95).toArray();
            DerivativeStructure expected = energy.value(IntStream.range(0, 3)
                    .mapToObj(i -> factory.variable(i, x[i]))
                    .toArray(DerivativeStructure[]::new));
            double[] gradient = new double[3];
            double[] hessian = new double[9];

            assertThat(energy.evaluate(x, gradient)).isCloseTo(expected.getValue(), within(1e-12));
            energy.hessian(x).apply(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1}, hessian, 3);

            for (int i = 0; i < 9; i++) {
                int[] orders = new int[3];
                orders[i / 3]++;
                assertThat(gradient[i / 3]).isCloseTo(expected.getPartialDerivative(orders), within(1e-10));
                orders[i % 3]++;
                assertThat(hessian[i]).isCloseTo(expected.getPartialDerivative(orders), within(1e-9));
            }
        }
    }

    @Test
    void aLongSumAtZeroIgnoresTheBranchNotTaken() {
        int d = 100_000;
        AutoDiffEnergy wells = new AutoDiffEnergy() {
            @Override
            public int dimension() {
                return d;
            }

            @Override
            protected <T extends CalculusFieldElement<T>> T value(T[] x) {
                T sum = x[0].newInstance(0);
                for (T coordinate : x) {
                    T root = coordinate.sqrt();
                    sum = sum.add(
                            root.getReal() > 1
                                    ? root
                                    : coordinate.pow(2).subtract(1).pow(2).add(coordinate.pow(1)));
                }
                return sum;
            }
        };
        double[] gradient = new double[d];
        double[] product = new double[d];

        assertThat(wells.evaluate(new double[d], gradient)).isEqualTo(d);
        wells.hessian(new double[d]).apply(gradient, product, 1);

        assertThat(Arrays.stream(gradient).distinct()).containsExactly(1.0);
        assertThat(Arrays.stream(product).distinct()).containsExactly(-4.0);
    }
}
