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

/** The energy behind {@code --formula}. */
@Component(property = {Plugin.NAME + "=formula", Plugin.DESCRIPTION + "=An energy typed as a formula; see `formula`"})
public final class FormulaFactory implements EnergyFactory {
    static final String TEXT = "text";

    private Function<Path, DataArray> arrays;

    /** A factory that reads arrays only inside a container, through its file service. */
    public FormulaFactory() {
        arrays = Data.NO_FILES;
    }

    /** A factory that reads arrays from these files. */
    public FormulaFactory(DataFiles files) {
        arrays = files::readArray;
    }

    @Activate
    void activate(BundleContext context) {
        arrays = new FileService(context);
    }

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
        return new FormulaCompiler(new Source("the formula", request.text(TEXT)), request, Set.of(TEXT), arrays)
                .energy();
    }
}
