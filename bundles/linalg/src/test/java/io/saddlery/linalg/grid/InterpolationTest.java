package io.saddlery.linalg.grid;

import static io.saddlery.linalg.grid.Model.grid;
import static io.saddlery.linalg.grid.Model.ring;
import static io.saddlery.linalg.grid.Model.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.Grid;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class InterpolationTest {
    private record Known(Grid grid, double period, Function<double[], double[]> exact) implements Fields {
        @Override
        public double boundaryValue(int field, double[] place) {
            return exact.apply(place)[field];
        }

        @Override
        public double period(int field) {
            return period;
        }
    }

    private static double[] smooth(double[] at) {
        return new double[] {Math.exp(at[0]) * Math.cos(Math.PI * at[1]), at[0] + Math.sin(at[2] + 1)};
    }

    private static Grid box(int n) {
        return grid(
                2,
                new Axis("x", 0, 1, n, Axis.Ends.DIRICHLET),
                new Axis("y", 0, 1, n + 1, Axis.Ends.NEUMANN),
                ring(2 * n));
    }

    private static double error(int from, int to) {
        double[] carried = Interpolation.onto(
                new Known(box(to), 0, InterpolationTest::smooth),
                box(from).axes(),
                sample(box(from), InterpolationTest::smooth));
        return Vectors.largest(Vectors.plus(carried, -1, sample(box(to), InterpolationTest::smooth)), carried.length);
    }

    @Test
    void isOfFourthOrderAtEveryKindOfEnd() {
        assertThat(error(8, 25)).isLessThan(2e-3);
        assertThat(error(16, 25)).isLessThan(error(8, 25) / 10);
        assertThat(error(16, 5)).isLessThan(2e-4);
        assertThat(error(8, 8)).isZero();
    }

    @Test
    void anAngleGoesTheShortWay() {
        Grid coarse = grid(1, ring(8));
        Grid fine = grid(1, ring(20));
        double[] carried = Interpolation.onto(new Known(fine, Math.PI, at -> at), coarse.axes(), sample(coarse, at ->
                new double[] {at[0] % Math.PI}));
        assertThat(Arrays.stream(Vectors.plus(carried, -1, sample(fine, at -> at)))
                        .map(Math::sin)
                        .toArray())
                .containsOnly(new double[] {0}, within(1e-12));
    }

    @Test
    void aSharpFrontDoesNotOvershoot() {
        double[] carried = Interpolation.onto(
                new Known(grid(1, ring(40)), 0, at -> at), grid(1, ring(8)).axes(), new double[] {0, 0, 0, 0, 1, 1, 1, 1
                });
        assertThat(Arrays.stream(carried))
                .allMatch(value -> value > -1e-15 && value < 1 + 1e-15)
                .anyMatch(value -> value > 0.3 && value < 0.7);
    }
}
