package io.saddlery.api.search;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.solver.EigenSolver;
import io.saddlery.api.solver.Integrator;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The energies, eigen-solvers and methods registered now. An unknown name gets an error that lists the near ones. */
@ProviderType
public interface Catalog {
    /** The energies by name. One without parameters appears as a factory that has none. */
    List<Plugin<EnergyFactory>> energies();

    /** The eigen-solvers by name. */
    List<Plugin<EigenSolver>> eigenSolvers();

    /** The methods by name. */
    List<Plugin<Integrator>> integrators();

    /** The energy of this name. */
    Plugin<EnergyFactory> energy(String name);

    /** The eigen-solver of this name. */
    Plugin<EigenSolver> eigenSolver(String name);

    /** The method of this name. */
    Plugin<Integrator> integrator(String name);

    /**
     * Checks the parameters, makes the energy and begins a problem on it. A structure in the request becomes the start,
     * and its fixed coordinates the problem's.
     */
    Problem.Builder problem(EnergyRequest request);
}
