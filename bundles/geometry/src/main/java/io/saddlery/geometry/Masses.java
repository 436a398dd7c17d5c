package io.saddlery.geometry;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.StructureDetails;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;

/** The masses of a structure's atoms, in daltons. */
public final class Masses {
    private static final Map<String, Double> ISOTOPES = Map.of("D", 2.014101778, "T", 3.016049281);

    private Masses() {}

    /** One for each coordinate. An atom that cannot move needs none, and gets 1. */
    public static double[] ofCoordinates(Structure atoms) {
        Optional<StructureDetails.Column> column =
                atoms.details().column("masses").or(() -> atoms.details().column("mass"));
        BitSet fixed = new BitSet();
        Arrays.stream(atoms.fixed()).forEach(fixed::set);
        double[] masses = new double[3 * atoms.atoms()];
        Arrays.setAll(masses, i -> {
            if (fixed.get(i)) {
                return 1;
            }
            return column.isPresent()
                    ? stated(column.get(), i / 3)
                    : ofSpecies(atoms.species().get(i / 3), i / 3);
        });
        return masses;
    }

    private static double stated(StructureDetails.Column column, int atom) {
        String written = column.rows().get(atom);
        double mass = written.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(written) : 0;
        if (mass == 0 || Double.isInfinite(mass)) {
            throw new InvalidInputException("`frequencies` needs a positive mass for each atom, but the column "
                    + column.name() + " has '" + written + "' for atom " + (atom + 1) + ".");
        }
        return mass;
    }

    private static double ofSpecies(String species, int atom) {
        return Optional.ofNullable(ISOTOPES.get(species))
                .or(() -> Element.of(species).map(Element::mass))
                .orElseThrow(() -> new InvalidInputException(
                        "`frequencies` needs masses, but atom " + (atom + 1) + " is '" + species
                                + "', which is no element. Use chemical symbols, D or T, or add a column masses:R:1."));
    }
}
