package io.saddlery.atoms;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.energy.Structure;
import io.saddlery.geometry.Symmetries;
import java.util.Collections;

/** What the atomic energies' requests have in common. */
final class AtomRequests {
    static final Parameter CUTOFF = new Parameter(
            "cutoff", Parameter.Type.REAL, "", "where the potential is cut and shifted to zero; needed in a cell");

    private AtomRequests() {}

    static double positive(EnergyRequest request, String key) {
        double value = request.real(key);
        if (value <= 0) {
            throw new InvalidInputException(
                    "The parameter " + key + " of " + request.name() + " must be positive, not " + value + ".");
        }
        return value;
    }

    static Energy energy(EnergyRequest request, PairPotential potential, Bonding bonding) {
        Structure structure = request.structure().orElseGet(() -> alike("Ar", atomsInStart(request)));
        if (structure.isPeriodic() && !request.has("cutoff")) {
            throw new InvalidInputException(
                    "A periodic structure has endless neighbours: give the parameter `cutoff=DISTANCE`.");
        }
        double cutoff = request.has("cutoff") ? positive(request, "cutoff") : Double.POSITIVE_INFINITY;
        return new BondedAtoms(structure, potential, cutoff, bonding, Symmetries.requested(request, structure, cutoff));
    }

    static int atomsInStart(EnergyRequest request) {
        int length = request.dimension()
                .orElseThrow(() -> new InvalidInputException(
                        "The energy " + request.name() + " needs atoms: give an XYZ file with `start`."));
        if (length % 3 != 0) {
            throw new InvalidInputException(
                    "The start has " + length + " coordinates, which is not three for each atom.");
        }
        return length / 3;
    }

    static Structure alike(String species, int atoms) {
        return Structure.cluster(Collections.nCopies(atoms, species), new double[3 * atoms]);
    }
}
