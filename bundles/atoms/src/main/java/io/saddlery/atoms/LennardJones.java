package io.saddlery.atoms;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.geometry.Symmetries;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** 4 epsilon ((sigma/r)^12 - (sigma/r)^6) for every pair of atoms. */
@Component(property = {Plugin.NAME + "=lennard-jones", Plugin.DESCRIPTION + "=Lennard-Jones atoms from an XYZ file"})
public final class LennardJones implements EnergyFactory {
    @Override
    public List<Parameter> parameters() {
        return List.of(
                new Parameter("epsilon", Parameter.Type.REAL, "1", "the depth of the well"),
                new Parameter("sigma", Parameter.Type.REAL, "1", "the distance at which the energy is zero"),
                AtomRequests.CUTOFF,
                Symmetries.VACUUM);
    }

    @Override
    public Energy create(EnergyRequest request) {
        double depth = 4 * AtomRequests.positive(request, "epsilon");
        double sigma = AtomRequests.positive(request, "sigma");
        PairPotential potential = (squared, out) -> {
            double inverse = 1 / squared;
            double second = sigma * sigma * inverse;
            double sixth = second * second * second;
            out[0] = depth * sixth * (sixth - 1);
            out[1] = depth * sixth * (6 - 12 * sixth) * inverse;
            out[2] = depth * sixth * (156 * sixth - 42) * inverse;
        };
        return AtomRequests.energy(request, potential, new Bonding(Math.pow(2, 1.0 / 6) * sigma, 2.42 * sigma, 14));
    }
}
