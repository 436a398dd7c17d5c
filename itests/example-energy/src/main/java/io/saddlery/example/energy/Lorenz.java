package io.saddlery.example.energy;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.VectorField;
import org.osgi.service.component.annotations.Component;

/** The Lorenz system with its classical parameters. */
@Component(property = Plugin.NAME + "=lorenz")
public final class Lorenz implements VectorField {
    @Override
    public int dimension() {
        return 3;
    }

    @Override
    public void velocity(double[] x, double[] velocity) {
        velocity[0] = 10 * (x[1] - x[0]);
        velocity[1] = x[0] * (28 - x[2]) - x[1];
        velocity[2] = x[0] * x[1] - 8.0 / 3 * x[2];
    }
}
