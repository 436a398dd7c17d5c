package io.saddlery.linalg.grid;

import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.Grid;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The gradient of the integral of grad(u)^2/2 and a local term, which is given by its derivatives at a place. */
record Model(Grid grid, double period, BiFunction<double[], double[], double[]> local) implements Energy, Fields {
    static Grid grid(int fields, Axis... axes) {
        return new Grid(
                List.of(axes), IntStream.range(0, fields).mapToObj(f -> "u" + f).toList());
    }

    static Axis ring(int points) {
        return new Axis("x", 0, 2 * Math.PI, points, Axis.Ends.PERIODIC);
    }

    static double[] sample(Grid grid, Function<double[], double[]> fields) {
        int nodes = grid.nodes();
        return IntStream.range(0, nodes * grid.fields().size())
                .mapToDouble(i -> fields.apply(place(grid, i % nodes))[i / nodes])
                .toArray();
    }

    private static double[] place(Grid grid, int node) {
        double[] place = new double[grid.axes().size()];
        int rest = node;
        for (int a = 0; a < place.length; a++) {
            place[a] = grid.axes().get(a).coordinate(rest % grid.axes().get(a).points());
            rest /= grid.axes().get(a).points();
        }
        return place;
    }

    GridSymmetries symmetries() {
        return GridSymmetries.of(this, List.of(this));
    }

    @Override
    public double period(int field) {
        return period;
    }

    @Override
    public int dimension() {
        return grid.nodes() * grid.fields().size();
    }

    /** Symmetries are found from the gradient alone, so the value is left out. */
    @Override
    public double evaluate(double[] u, double[] gradient) {
        int nodes = grid.nodes();
        double[] here = new double[grid.fields().size()];
        for (int i = 0; i < nodes; i++) {
            int node = i;
            Arrays.setAll(here, f -> u[f * nodes + node]);
            double[] slopes = local.apply(here, place(grid, i));
            for (int f = 0; f < here.length; f++) {
                gradient[f * nodes + i] = slopes[f];
            }
        }
        for (int a = 0; a < grid.axes().size(); a++) {
            Axis axis = grid.axes().get(a);
            int stride = grid.stride(a);
            for (int i = 0; i < u.length; i++) {
                boolean last = i / stride % axis.points() == axis.points() - 1;
                if (!last || axis.ends() == Axis.Ends.PERIODIC) {
                    int next = last ? i - (axis.points() - 1) * stride : i + stride;
                    double pull = Angles.wrapped(u[next] - u[i], period) / (axis.spacing() * axis.spacing());
                    gradient[i] -= pull;
                    gradient[next] += pull;
                }
            }
        }
        return 0;
    }
}
