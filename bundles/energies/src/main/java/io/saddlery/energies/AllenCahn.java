package io.saddlery.energies;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The Ginzburg-Landau energy of the Allen-Cahn equation on the periodic unit square. */
@Component(
        property = {
            Plugin.NAME + "=allen-cahn",
            Plugin.DESCRIPTION + "=Allen-Cahn phase field on a periodic n by n grid"
        })
public final class AllenCahn implements EnergyFactory {
    private static final int LARGEST_SIDE = 46_340;

    @Override
    public List<Parameter> parameters() {
        return List.of(
                new Parameter("n", Parameter.Type.INTEGER, "64", "grid points along each side"),
                new Parameter("kappa", Parameter.Type.REAL, "0.02", "the weight of the gradient term"));
    }

    @Override
    public Energy create(EnergyRequest request) {
        double kappa = request.real("kappa");
        if (kappa <= 0) {
            throw new InvalidInputException(
                    "The parameter kappa of " + request.name() + " must be positive, not " + kappa + ".");
        }
        return new AllenCahnEnergy(Requests.integer(request, "n", 2, LARGEST_SIDE), kappa);
    }
}
