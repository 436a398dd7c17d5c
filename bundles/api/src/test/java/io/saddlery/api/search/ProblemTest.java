package io.saddlery.api.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlery.api.energy.Energy;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private final Connected energy = new Connected();

    private static final class Connected implements Energy, AutoCloseable {
        int closings;

        @Override
        public int dimension() {
            return 2;
        }

        @Override
        public double evaluate(double[] x, double[] gradient) {
            return 0;
        }

        @Override
        public void close() {
            closings++;
        }
    }

    @Test
    void aRefusedProblemClosesItsEnergyOnce() {
        Problem.Builder builder = Problem.of(energy).start(1, 2, 3);

        assertThatThrownBy(builder::build).hasMessageContaining("3 coordinates");
        builder.abandon(new IllegalStateException());

        assertThat(energy.closings).isOne();
    }

    @Test
    void aRefusalLeavesOpenAnEnergyThatAProblemHolds() {
        Problem.Builder builder = Problem.of(energy).start(1, 2);
        Problem held = builder.build();

        assertThatThrownBy(builder.index(3)::build).hasMessageContaining("not 3");
        assertThatThrownBy(held.toBuilder().start(1)::build).hasMessageContaining("1 coordinates");

        assertThat(energy.closings).isZero();
    }
}
