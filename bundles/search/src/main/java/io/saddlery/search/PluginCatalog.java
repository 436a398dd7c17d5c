package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.solver.EigenSolver;
import io.saddlery.api.solver.Integrator;
import java.util.List;

/** The catalog itself, with no tie to a container. */
public class PluginCatalog implements Catalog {
    final Registry<EnergyFactory> energies = new Registry<>("energy");
    final Registry<EigenSolver> eigenSolvers = new Registry<>("eigen-solver");
    final Registry<Integrator> integrators = new Registry<>("method");

    /** Registers an energy factory for good. */
    public final void add(String name, EnergyFactory factory) {
        energies.add(entry(name, factory));
    }

    /** Registers an energy for good. */
    public final void add(String name, Energy energy) {
        add(name, factoryOf(energy));
    }

    /** Registers an eigen-solver for good. */
    public final void add(String name, EigenSolver solver) {
        eigenSolvers.add(entry(name, solver));
    }

    /** Registers a method for good. */
    public final void add(String name, Integrator integrator) {
        integrators.add(entry(name, integrator));
    }

    private static <T> Registry.Entry<T> entry(String name, T service) {
        return new Registry.Entry<>(new Registry.Label(-1, name, "", "", false, 0), service);
    }

    static EnergyFactory factoryOf(Energy energy) {
        return new EnergyFactory() {
            @Override
            public List<Parameter> parameters() {
                return List.of();
            }

            @Override
            public Energy create(EnergyRequest request) {
                return energy;
            }
        };
    }

    @Override
    public List<Plugin<EnergyFactory>> energies() {
        return energies.all();
    }

    @Override
    public List<Plugin<EigenSolver>> eigenSolvers() {
        return eigenSolvers.all();
    }

    @Override
    public List<Plugin<Integrator>> integrators() {
        return integrators.all();
    }

    @Override
    public Plugin<EnergyFactory> energy(String name) {
        return energies.get(name);
    }

    @Override
    public Plugin<EigenSolver> eigenSolver(String name) {
        return eigenSolvers.get(name);
    }

    @Override
    public Plugin<Integrator> integrator(String name) {
        return integrators.get(name);
    }

    @Override
    public Problem.Builder problem(EnergyRequest request) {
        Plugin<EnergyFactory> plugin = energy(request.name());
        EnergyRequest complete = withDefaults(plugin.service(), request);
        Energy energy = plugin.service().create(complete);
        Problem.Builder builder = Problem.of(energy).origin(plugin, complete);
        try {
            if (energy.dimension() < 1) {
                throw new InvalidInputException("The energy " + request.name() + " has no unknowns.");
            }
            MemoryNeed.checkLeast(energy.dimension());
        } catch (InvalidInputException refusal) {
            builder.abandon(refusal);
            throw refusal;
        }
        request.structure().ifPresent(atoms -> builder.start(atoms.positions()).fix(atoms.fixed()));
        return builder;
    }

    private static EnergyRequest withDefaults(EnergyFactory factory, EnergyRequest request) {
        List<String> declared =
                factory.parameters().stream().map(Parameter::name).toList();
        for (String key : request.parameters().keySet()) {
            if (!declared.contains(key) && !factory.acceptsOtherParameters()) {
                throw new InvalidInputException("The energy " + request.name() + " has no parameter '" + key + "'; "
                        + NearNames.hint(key, declared));
            }
        }
        EnergyRequest complete = request;
        for (Parameter parameter : factory.parameters()) {
            String key = parameter.name();
            if (request.has(key)) {
                switch (parameter.type()) {
                    case INTEGER -> request.integer(key);
                    case REAL -> request.real(key);
                    case REALS -> request.reals(key);
                    case TEXT, FILE -> {}
                }
            } else if (!parameter.defaultValue().isEmpty()) {
                complete = complete.with(key, parameter.defaultValue());
            }
        }
        return complete;
    }
}
