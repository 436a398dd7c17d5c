package io.saddlery.energies;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.linalg.Kernels;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Example 3: Rosenbrock's chain with arctan wells. With the paper's parameters, (1, ..., 1) has index 5. */
@Component(
        property = {
            Plugin.NAME + "=rosenbrock",
            Plugin.DESCRIPTION + "=Modified Rosenbrock function in d unknowns (the paper's Example 3)"
        })
public final class Rosenbrock implements EnergyFactory {
    private final Kernels kernels;

    /** Creates the factory. */
    @Activate
    public Rosenbrock(@Reference(policyOption = ReferencePolicyOption.GREEDY) Kernels kernels) {
        this.kernels = kernels;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                new Parameter("d", Parameter.Type.INTEGER, "400", "the number of unknowns"),
                new Parameter("h", Parameter.Type.INTEGER, "20", "how many wells are subtracted"),
                new Parameter("s", Parameter.Type.REAL, "200", "the depth of those wells"),
                new Parameter("s-rest", Parameter.Type.REAL, "1", "the depth of the other wells"));
    }

    @Override
    public Energy create(EnergyRequest request) {
        RosenbrockEnergy.Shape shape = new RosenbrockEnergy.Shape(
                Requests.integer(request, "d", 2, Integer.MAX_VALUE),
                Requests.integer(request, "h", 0, Integer.MAX_VALUE),
                request.real("s"),
                request.real("s-rest"));
        return new RosenbrockEnergy(kernels, shape, 1);
    }
}
