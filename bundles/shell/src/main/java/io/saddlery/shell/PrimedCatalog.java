package io.saddlery.shell;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.solver.EigenSolver;
import io.saddlery.api.solver.Integrator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A catalog that has made one energy ahead of time, and hands it to the first problem with that request. Making an
 * energy twice could start another program twice.
 */
final class PrimedCatalog implements Catalog {
    private final Catalog catalog;
    private final EnergyRequest request;
    private final Problem.Builder made;
    private final AtomicBoolean taken = new AtomicBoolean();

    PrimedCatalog(Catalog catalog, EnergyRequest request) {
        this.catalog = catalog;
        this.request = request;
        made = catalog.problem(request);
    }

    EnergyRequest request() {
        return request;
    }

    Energy made() {
        return made.energy();
    }

    /** Closes the energy, unless a problem has taken it. */
    void release() {
        if (!taken.getAndSet(true)) {
            made.abandon(new CancellationException());
        }
    }

    @Override
    public Problem.Builder problem(EnergyRequest wanted) {
        return wanted.equals(request) && !taken.getAndSet(true) ? made : catalog.problem(wanted);
    }

    @Override
    public List<Plugin<EnergyFactory>> energies() {
        return catalog.energies();
    }

    @Override
    public List<Plugin<EigenSolver>> eigenSolvers() {
        return catalog.eigenSolvers();
    }

    @Override
    public List<Plugin<Integrator>> integrators() {
        return catalog.integrators();
    }

    @Override
    public Plugin<EnergyFactory> energy(String name) {
        return catalog.energy(name);
    }

    @Override
    public Plugin<EigenSolver> eigenSolver(String name) {
        return catalog.eigenSolver(name);
    }

    @Override
    public Plugin<Integrator> integrator(String name) {
        return catalog.integrator(name);
    }
}
