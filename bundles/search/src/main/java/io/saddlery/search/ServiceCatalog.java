package io.saddlery.search;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.solver.EigenSolver;
import io.saddlery.api.solver.Integrator;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Keeps the catalog in step with the service registry. */
@Component(service = Catalog.class, immediate = true)
public final class ServiceCatalog extends PluginCatalog {
    private static final String NAMED = "(" + Plugin.NAME + "=*)";

    @Reference(target = NAMED, cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addEnergy(Energy energy, ServiceReference<Energy> reference) {
        energies.add(new Registry.Entry<>(label(reference), factoryOf(energy)));
    }

    void removeEnergy(ServiceReference<Energy> reference) {
        energies.remove(id(reference));
    }

    // A component that implements only VectorField is registered under that name, not under Energy.
    @Reference(target = NAMED, cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addField(VectorField field, ServiceReference<VectorField> reference) {
        energies.add(new Registry.Entry<>(label(reference), factoryOf(field)));
    }

    void removeField(ServiceReference<VectorField> reference) {
        energies.remove(id(reference));
    }

    @Reference(target = NAMED, cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addFactory(EnergyFactory factory, ServiceReference<EnergyFactory> reference) {
        energies.add(new Registry.Entry<>(label(reference), factory));
    }

    void removeFactory(ServiceReference<EnergyFactory> reference) {
        energies.remove(id(reference));
    }

    @Reference(target = NAMED, cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addEigenSolver(EigenSolver solver, ServiceReference<EigenSolver> reference) {
        eigenSolvers.add(new Registry.Entry<>(label(reference), solver));
    }

    void removeEigenSolver(ServiceReference<EigenSolver> reference) {
        eigenSolvers.remove(id(reference));
    }

    @Reference(target = NAMED, cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addIntegrator(Integrator integrator, ServiceReference<Integrator> reference) {
        integrators.add(new Registry.Entry<>(label(reference), integrator));
    }

    void removeIntegrator(ServiceReference<Integrator> reference) {
        integrators.remove(id(reference));
    }

    private static long id(ServiceReference<?> reference) {
        return reference.getProperty(Constants.SERVICE_ID) instanceof Long id ? id : -1;
    }

    private static boolean isBuiltIn(Bundle bundle) {
        return String.valueOf(bundle.getSymbolicName()).startsWith("io.saddlery.")
                && bundle.getVersion()
                        .equals(FrameworkUtil.getBundle(ServiceCatalog.class).getVersion());
    }

    private static Registry.Label label(ServiceReference<?> reference) {
        Bundle bundle = reference.getBundle();
        return new Registry.Label(
                id(reference),
                String.valueOf(reference.getProperty(Plugin.NAME)),
                Objects.toString(reference.getProperty(Plugin.DESCRIPTION), ""),
                bundle == null ? "" : bundle.getSymbolicName() + " " + bundle.getVersion(),
                bundle != null && isBuiltIn(bundle),
                reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0);
    }
}
