package io.saddlery.linalg.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.Grid;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FieldMatcherTest {
    private static final double TOLERANCE = 1e-6;

    private static Equivalence square(int n) {
        return GridSymmetries.translations(new Grid(
                List.of(new Axis("x", 0, 1, n, Axis.Ends.PERIODIC), new Axis("y", 0, 1, n, Axis.Ends.PERIODIC)),
                List.of("u")));
    }

    private static double stripe(double x, double y) {
        return Math.tanh(0.8 * Math.cos(x));
    }

    private static double blob(double x, double y) {
        return Math.exp(Math.cos(x) + 0.5 * Math.sin(x + 2 * y)) * Math.sin(y + 1);
    }

    /** Nearly the same after a third of the period, so that the best whole shift may be at the wrong peak. */
    private static double ripple(double x, double y) {
        return Math.cos(3 * x) + 0.01 * Math.cos(x) + Math.cos(y);
    }

    private static double[] sample(int n, DoubleBinaryOperator field, double dx, double dy) {
        double[] u = new double[n * n];
        for (int row = 0; row < n; row++) {
            for (int column = 0; column < n; column++) {
                u[row * n + column] = field.applyAsDouble(2 * Math.PI * column / n + dx, 2 * Math.PI * row / n + dy);
            }
        }
        return u;
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 37})
    void aFieldIsItselfShiftedByAnyFractionOfACell(int n) {
        Equivalence matcher = square(n);
        Random random = new Random(n);
        for (DoubleBinaryOperator field : List.<DoubleBinaryOperator>of(
                FieldMatcherTest::stripe,
                FieldMatcherTest::blob,
                FieldMatcherTest::ripple,
                (x, y) -> stripe(x + y, 0))) {
            for (int round = 0; round < 10; round++) {
                double[] a = sample(n, field, 0, 0);
                double[] b = sample(n, field, random.nextDouble(7), random.nextDouble(7));
                assertThat(matcher.same(a, b, TOLERANCE)).isTrue();
                assertThat(matcher.fingerprint(b)).isCloseTo(matcher.fingerprint(a), within(TOLERANCE));
            }
        }
    }

    @Test
    void turnedAndMirroredFieldsAreOthers() {
        Equivalence matcher = square(32);
        assertThat(matcher.same(
                        sample(32, FieldMatcherTest::stripe, 0, 0), sample(32, (x, y) -> stripe(y, x), 0, 0), 1e-2))
                .isFalse();
        // The mirror image through a point has coefficients of the same sizes.
        assertThat(matcher.same(
                        sample(32, FieldMatcherTest::blob, 0, 0), sample(32, (x, y) -> blob(-x, -y), 0, 0), 1e-2))
                .isFalse();
    }
}
