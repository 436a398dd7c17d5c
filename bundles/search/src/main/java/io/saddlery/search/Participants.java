package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import io.saddlery.api.solver.EigenSolver;
import io.saddlery.api.solver.Integrator;
import org.jspecify.annotations.Nullable;

/** The plug-ins that one search depends on, chosen and checked before it starts. */
final class Participants {
    private final Catalog catalog;
    private final boolean field;
    private final Plugin<Integrator> method;
    private final @Nullable Plugin<EnergyFactory> energy;
    private @Nullable Plugin<EigenSolver> solver;

    Participants(Catalog catalog, Problem problem, SearchSettings settings) {
        this.catalog = catalog;
        field = problem.energy() instanceof VectorField;
        method = catalog.integrator(settings.method());
        energy = problem.plugin().orElse(null);
        solver = settings.eigenSolver().map(catalog::eigenSolver).orElse(null);
        if (field && solver != null && !solver.service().handlesFields()) {
            throw new InvalidInputException(
                    "The eigen-solver " + solver.name()
                            + " needs a symmetric Hessian, and the Jacobian of a field is not symmetric: leave `eigenSolver` out.");
        }
        if (field) {
            Verifier.checkFieldSize(problem.energy().dimension() - problem.fixed().length);
        }
    }

    Integrator method() {
        return method.service();
    }

    /** The default is looked up only when needed, so a method that needs none runs without one. */
    EigenSolver solver() {
        if (solver == null) {
            solver = catalog.eigenSolver(field ? "exact" : "lobpcg");
        }
        return solver.service();
    }

    /** Ends the search if one of them has gone. */
    void checkPresent() {
        checkPresent("energy", energy);
        checkPresent("method", method);
        checkPresent("eigen-solver", solver);
    }

    private static void checkPresent(String kind, @Nullable Plugin<?> plugin) {
        if (plugin != null && !plugin.available()) {
            throw new SearchEnded(
                    Status.FAILED,
                    "The " + kind + " " + plugin.name()
                            + " was removed or replaced during the search; this is its last point.");
        }
    }
}
