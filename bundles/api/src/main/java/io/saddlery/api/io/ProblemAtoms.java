package io.saddlery.api.io;

import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Problem;
import java.util.Optional;

/** The atoms of a problem, as results are written and drawn. */
public final class ProblemAtoms {
    private ProblemAtoms() {}

    /** The atoms at a position, if there are any, with all fixed coordinates and with the details of the start's file. */
    public static Optional<Structure> at(Problem problem, double[] position) {
        Optional<Structure> given = problem.request().flatMap(EnergyRequest::structure);
        Optional<Structure> atoms = problem.energy() instanceof Atomic atomic ? Optional.of(atomic.structure()) : given;
        // An energy may serve several frames, or have built its structure anew.
        return atoms.map(own -> own.withPositions(position)
                .withFixed(problem.fixed())
                .withDetails(given.filter(file -> file.atoms() == own.atoms())
                        .orElse(own)
                        .details()));
    }
}
