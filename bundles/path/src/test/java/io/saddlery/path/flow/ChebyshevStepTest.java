package io.saddlery.path.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChebyshevStepTest {
    /** y' = -y^2 from 1, beside a decay at the given rate. */
    private static double[] integrate(double stiffness, int steps, AtomicInteger calls) {
        ChebyshevStep.Field field = (y, slope) -> {
            calls.incrementAndGet();
            slope[0] = -y[0] * y[0];
            slope[1] = -stiffness * y[1];
            return true;
        };
        ChebyshevStep chebyshev = new ChebyshevStep(2);
        double[] y = {1, 1};
        double[] slope = new double[2];
        for (int i = 0; i < steps; i++) {
            field.evaluate(y, slope);
            y = chebyshev.step(field, y, slope, 1.0 / steps, stiffness).clone();
        }
        return y;
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 1e5})
    void isOfSecondOrder(double stiffness) {
        double coarse = integrate(stiffness, 20, new AtomicInteger())[0] - 0.5;
        double fine = integrate(stiffness, 40, new AtomicInteger())[0] - 0.5;
        assertThat(coarse / fine).isCloseTo(4, within(0.4));
    }

    @Test
    void isStableAtTheSquareRootOfEulersCost() {
        AtomicInteger calls = new AtomicInteger();
        assertThat(Math.abs(integrate(1e6, 20, calls)[1])).isLessThan(1);
        assertThat(calls.get()).isLessThan(6000);
    }
}
