package io.saddlery.analysis;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Units;
import java.util.Map;
import java.util.TreeSet;

/**
 * The sizes of an energy's units, from CODATA 2018.
 *
 * @param electronVolts in its unit of energy
 * @param angstroms in its unit of length
 */
record PhysicalUnits(double electronVolts, double angstroms) {
    private static final double JOULES_PER_EV = 1.602176634e-19;
    private static final double KILOGRAMS_PER_DALTON = 1.66053906660e-27;
    private static final double METRES_PER_ANGSTROM = 1e-10;
    private static final double LIGHT_CM_PER_SECOND = 2.99792458e10;
    private static final double PLANCK_JOULE_SECONDS = 6.62607015e-34;

    private static final Map<String, Double> ENERGIES = Map.of(
            "eV", 1.0,
            "meV", 1e-3,
            "hartree", 27.211386245988,
            "Ha", 27.211386245988,
            "Ry", 13.605693122994,
            "kJ/mol", 0.010364269656,
            "kcal/mol", 0.043364104242);
    private static final Map<String, Double> LENGTHS =
            Map.of("A", 1.0, "\u00c5", 1.0, "angstrom", 1.0, "bohr", 0.529177210903, "nm", 10.0);

    /** An energy that states no units is taken to be in eV and angstrom. */
    static PhysicalUnits of(Energy energy) {
        return energy instanceof Units units
                ? new PhysicalUnits(size(units.energyUnit(), ENERGIES), size(units.lengthUnit(), LENGTHS))
                : new PhysicalUnits(1, 1);
    }

    private static double size(String unit, Map<String, Double> known) {
        return known.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(unit))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("`frequencies` cannot convert the energy's unit '" + unit
                        + "'; it knows " + String.join(", ", new TreeSet<>(known.keySet())) + "."));
    }

    /** The wavenumber in 1/cm of a curvature per dalton, with the curvature's sign. */
    double wavenumber(double curvature) {
        double radiansPerSecond = Math.sqrt(Math.abs(curvature) * electronVolts * JOULES_PER_EV / KILOGRAMS_PER_DALTON)
                / (angstroms * METRES_PER_ANGSTROM);
        return Math.copySign(radiansPerSecond / (2 * Math.PI * LIGHT_CM_PER_SECOND), curvature);
    }

    /** The energy of one quantum of this wavenumber. */
    double quantum(double wavenumber) {
        return PLANCK_JOULE_SECONDS * LIGHT_CM_PER_SECOND * wavenumber / (JOULES_PER_EV * electronVolts);
    }
}
