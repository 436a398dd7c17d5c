package io.saddlery.energies;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;

/** The Mueller-Brown surface: four Gaussians, with three minima and two saddles. */
@Component(property = {Plugin.NAME + "=mueller-brown", Plugin.DESCRIPTION + "=Mueller-Brown surface in 2 unknowns"})
public final class MuellerBrown implements EnergyFactory {
    /** height * exp(xx dx^2 + xy dx dy + yy dy^2), about (x, y). */
    private record Gaussian(double height, double xx, double xy, double yy, double x, double y) {}

    private static final Gaussian[] TERMS = {
        new Gaussian(-200, -1, 0, -10, 1, 0),
        new Gaussian(-100, -1, 0, -10, 0, 0.5),
        new Gaussian(-170, -6.5, 11, -6.5, -0.5, 1.5),
        new Gaussian(15, 0.7, 0.6, 0.7, -1, 1)
    };

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Energy create(EnergyRequest request) {
        return new SmallEnergy(
                MuellerBrown::evaluate,
                new SmallEnergy.Example(new double[] {0.15, 0.25}, 1, OptionalDouble.empty(), new double[0]));
    }

    private static double evaluate(double[] at, double[] gradient, double[] hessian) {
        double value = 0;
        for (Gaussian term : TERMS) {
            double dx = at[0] - term.x();
            double dy = at[1] - term.y();
            double height = term.height() * Math.exp(term.xx() * dx * dx + term.xy() * dx * dy + term.yy() * dy * dy);
            double alongX = 2 * term.xx() * dx + term.xy() * dy;
            double alongY = term.xy() * dx + 2 * term.yy() * dy;
            value += height;
            gradient[0] += height * alongX;
            gradient[1] += height * alongY;
            hessian[0] += height * (alongX * alongX + 2 * term.xx());
            hessian[1] += height * (alongX * alongY + term.xy());
            hessian[3] += height * (alongY * alongY + 2 * term.yy());
        }
        hessian[2] = hessian[1];
        return value;
    }
}
