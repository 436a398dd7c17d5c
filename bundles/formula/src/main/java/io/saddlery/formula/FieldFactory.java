package io.saddlery.formula;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.io.DataArray;
import io.saddlery.api.io.DataFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The system behind {@code --field}. */
@Component(
        property = {Plugin.NAME + "=field", Plugin.DESCRIPTION + "=A system dx/dt = F(x) typed as formulas; see `field`"
        })
public final class FieldFactory implements EnergyFactory {
    private Function<Path, DataArray> arrays;

    /** A factory that reads arrays only inside a container, through its file service. */
    public FieldFactory() {
        arrays = Data.NO_FILES;
    }

    /** A factory that reads arrays from these files. */
    public FieldFactory(DataFiles files) {
        arrays = files::readArray;
    }

    @Activate
    void activate(BundleContext context) {
        arrays = new FileService(context);
    }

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
        return new FormulaCompiler(source, request, Set.of(FormulaFactory.TEXT), arrays).system();
    }
}
