package io.saddlery.example.solver;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import io.saddlery.api.solver.EigenIteration;
import io.saddlery.api.solver.EigenOptions;
import io.saddlery.api.solver.EigenSolver;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Power iteration on I - gamma H, for one direction. */
@Component(property = Plugin.NAME + "=power")
public final class PowerIteration implements EigenSolver {
    private static final double DEFAULT_STEP = 0.05;

    @Override
    public EigenIteration start(int dimension, int count, EigenOptions options) {
        if (count != 1) {
            throw new InvalidInputException("The eigen-solver power follows one direction, not " + count + ".");
        }
        double gamma = options.step().orElse(DEFAULT_STEP);
        double[] product = new double[dimension];
        return (problem, v, values, sweeps, tolerance) -> {
            for (int sweep = 0; sweep < sweeps; sweep++) {
                problem.apply(v, product, 1);
                values[0] = IntStream.range(0, dimension)
                        .mapToDouble(i -> v[i] * product[i])
                        .sum();
                Arrays.setAll(v, i -> v[i] - gamma * product[i]);
                double length =
                        Math.sqrt(Arrays.stream(v).map(entry -> entry * entry).sum());
                Arrays.setAll(v, i -> v[i] / length);
            }
            return false;
        };
    }
}
