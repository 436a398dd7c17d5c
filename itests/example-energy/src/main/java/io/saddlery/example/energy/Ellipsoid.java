package io.saddlery.example.energy;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Constrained;
import io.saddlery.api.energy.Constraint;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EqualityConstraint;
import java.util.Arrays;
import org.osgi.service.component.annotations.Component;

/** The squared distance from the origin on an ellipsoid with semi-axes 1, 2 and 3. The middle axis ends in a saddle. */
@Component(service = Energy.class, property = Plugin.NAME + "=ellipsoid")
public final class Ellipsoid extends EqualityConstraint implements Energy, Constrained {
    @Override
    public int dimension() {
        return 3;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        Arrays.setAll(gradient, i -> 2 * x[i]);
        return x[0] * x[0] + x[1] * x[1] + x[2] * x[2];
    }

    @Override
    public Constraint constraint() {
        return this;
    }

    @Override
    public int equations(int dimension) {
        return 1;
    }

    @Override
    protected double evaluate(int equation, double[] x, double[] gradient) {
        Arrays.setAll(gradient, i -> 2 * x[i] / ((i + 1) * (i + 1)));
        return x[0] * x[0] + x[1] * x[1] / 4 + x[2] * x[2] / 9 - 1;
    }
}
