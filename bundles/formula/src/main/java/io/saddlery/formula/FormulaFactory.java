package io.saddlery.formula;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** The energy behind {@code --formula}. */
@Component(property = {Plugin.NAME + "=formula", Plugin.DESCRIPTION + "=An energy typed as a formula; see `formula`"})
public final class FormulaFactory implements EnergyFactory {
    static final String TEXT = "text";

    @Override
    public List<Parameter> parameters() {
        return List.of(new Parameter(TEXT, Parameter.Type.TEXT, "", "The formula, in x, y, z or x1, x2, ... or x[i]"));
    }

    @Override
    public boolean acceptsOtherParameters() {
        return true;
    }

    @Override
    public Energy create(EnergyRequest request) {
        return Formula.energy(new Source("the formula", request.text(TEXT)), request, Set.of(TEXT));
    }
}
