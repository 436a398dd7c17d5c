package io.saddlery.api.energy;

import io.saddlery.api.InvalidInputException;
import java.util.List;

/**
 * Atoms, in angstrom or reduced units. The arrays are shared, not copied: do not change them.
 *
 * @param species one label an atom
 * @param positions x, y and z of each atom in turn
 * @param cell the three lattice vectors one after another, or an empty array for no cell
 * @param periodic for each of the three lattice vectors, whether the structure repeats along it
 * @param fixed the coordinates held fixed, counted from 0
 * @param details what later releases have added
 */
public record Structure(
        List<String> species,
        double[] positions,
        double[] cell,
        boolean[] periodic,
        int[] fixed,
        StructureDetails details) {
    /** Checks that the lengths agree. */
    public Structure {
        species = List.copyOf(species);
        if (positions.length != 3 * species.size()) {
            throw new InvalidInputException(species.size() + " atoms need " + 3 * species.size() + " coordinates, not "
                    + positions.length + ".");
        }
        if (periodic.length != 3 || (cell.length != 0 && cell.length != 9)) {
            throw new InvalidInputException("A cell has 9 numbers and 3 periodic flags.");
        }
        if (cell.length == 0 && (periodic[0] || periodic[1] || periodic[2])) {
            throw new InvalidInputException("A periodic structure needs a Lattice.");
        }
        for (StructureDetails.Column column : details.columns()) {
            if (column.rows().size() != species.size()) {
                throw new InvalidInputException("The column " + column.name() + " needs one row for each atom.");
            }
        }
    }

    /** A structure with no details. */
    public Structure(List<String> species, double[] positions, double[] cell, boolean[] periodic, int[] fixed) {
        this(species, positions, cell, periodic, fixed, StructureDetails.NONE);
    }

    /** A free cluster. */
    public static Structure cluster(List<String> species, double[] positions) {
        return new Structure(species, positions, new double[0], new boolean[3], new int[0]);
    }

    /** The number of atoms. */
    public int atoms() {
        return species.size();
    }

    /** Whether the structure repeats along any lattice vector. */
    public boolean isPeriodic() {
        return periodic[0] || periodic[1] || periodic[2];
    }

    /** The same atoms somewhere else. */
    public Structure withPositions(double[] moved) {
        return new Structure(species, moved, cell, periodic, fixed, details);
    }

    /** The same atoms with other coordinates held fixed. */
    public Structure withFixed(int[] coordinates) {
        return new Structure(species, positions, cell, periodic, coordinates, details);
    }

    /** The same, but periodic only along the vectors that it has: a slab's file may call a vector of zeros periodic. */
    public Structure withoutZeroVectors() {
        boolean[] real = new boolean[3];
        for (int a = 0; a < 3; a++) {
            real[a] = periodic[a] && (cell[3 * a] != 0 || cell[3 * a + 1] != 0 || cell[3 * a + 2] != 0);
        }
        return new Structure(species, positions, cell, real, fixed, details);
    }

    /** The same atoms with other keys and columns. */
    public Structure withDetails(StructureDetails changed) {
        return new Structure(species, positions, cell, periodic, fixed, changed);
    }
}
