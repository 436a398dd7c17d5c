package io.saddlery.atoms;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.geometry.Symmetries;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** depth (exp(-2 alpha (r - r0)) - 2 exp(-alpha (r - r0))) for every pair of atoms. */
@Component(property = {Plugin.NAME + "=morse", Plugin.DESCRIPTION + "=Morse atoms from an XYZ file"})
public final class Morse implements EnergyFactory {
    @Override
    public List<Parameter> parameters() {
        return List.of(
                new Parameter("depth", Parameter.Type.REAL, "1", "the depth of the well"),
                new Parameter("alpha", Parameter.Type.REAL, "6", "the steepness, as an inverse length"),
                new Parameter("r0", Parameter.Type.REAL, "1", "the distance at the bottom of the well"),
                AtomRequests.CUTOFF,
                Symmetries.VACUUM);
    }

    @Override
    public Energy create(EnergyRequest request) {
        double depth = AtomRequests.positive(request, "depth");
        double alpha = AtomRequests.positive(request, "alpha");
        double r0 = AtomRequests.positive(request, "r0");
        PairPotential potential = (squared, out) -> {
            double r = Math.sqrt(squared);
            double decay = Math.exp(-alpha * (r - r0));
            out[0] = depth * decay * (decay - 2);
            out[1] = 2 * alpha * depth * decay * (1 - decay) / r;
            out[2] = 2 * alpha * alpha * depth * decay * (2 * decay - 1);
        };
        return AtomRequests.energy(request, potential, new Bonding(r0, r0 + 4.6 / alpha, 2 * alpha * r0));
    }
}
