package io.saddlery.formula;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** The system behind {@code --field}. */
@Component(
        property = {Plugin.NAME + "=field", Plugin.DESCRIPTION + "=A system dx/dt = F(x) typed as formulas; see `field`"
        })
public final class FieldFactory implements EnergyFactory {
    @Override
    public List<Parameter> parameters() {
        return List.of(new Parameter(
                FormulaFactory.TEXT, Parameter.Type.TEXT, "", "The components of F, with ';' between them"));
    }

    @Override
    public boolean acceptsOtherParameters() {
        return true;
    }

    @Override
    public Energy create(EnergyRequest request) {
        Source source = new Source("the field", request.text(FormulaFactory.TEXT));
        return Formula.field(source, request, Set.of(FormulaFactory.TEXT));
    }
}
