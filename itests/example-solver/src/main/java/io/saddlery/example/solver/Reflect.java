package io.saddlery.example.solver;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import io.saddlery.api.solver.Integrator;
import io.saddlery.api.solver.Stepper;
import io.saddlery.api.solver.Walk;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** A fixed step along the gradient reflected in one direction. */
@Component(property = Plugin.NAME + "=reflect")
public final class Reflect implements Integrator {
    @Override
    public Stepper start(Walk walk) {
        if (walk.index() != 1 || walk.step().isEmpty()) {
            throw new InvalidInputException("The method reflect needs --index 1 and a --step.");
        }
        double beta = walk.step().getAsDouble();
        return new Stepper() {
            @Override
            public void begin() {
                walk.initialiseDirections();
            }

            @Override
            public void step() {
                double[] x = walk.current().position();
                double[] g = walk.current().gradient();
                double[] v = walk.directions();
                double along = IntStream.range(0, x.length)
                        .mapToDouble(i -> v[i] * g[i])
                        .sum();
                Arrays.setAll(walk.trial().position(), i -> x[i] - beta * (g[i] - 2 * along * v[i]));
                walk.advance();
            }
        };
    }
}
