package io.saddlery.example.energy;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** barrier (x^2 - 1)^2 + y^2, with the barrier as a component property. */
@Component(property = {Plugin.NAME + "=double-well", "barrier:Double=1.0"})
public final class DoubleWell implements Energy {
    private final double barrier;

    /** The component's properties. */
    public @interface Config {
        double barrier();
    }

    @Activate
    public DoubleWell(Config config) {
        barrier = config.barrier();
    }

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        double well = x[0] * x[0] - 1;
        gradient[0] = 4 * barrier * x[0] * well;
        gradient[1] = 2 * x[1];
        return barrier * well * well + x[1] * x[1];
    }
}
