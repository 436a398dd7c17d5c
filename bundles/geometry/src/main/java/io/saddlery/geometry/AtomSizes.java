package io.saddlery.geometry;

import io.saddlery.api.energy.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * How large each atom is, and whether it forms bonds with a direction. The elements tell, as far as the structure agrees
 * with them; otherwise its own distances set the unit, so reduced units and made-up species work too.
 */
final class AtomSizes {
    private static final Set<String> COVALENT =
            Set.of("H", "B", "C", "N", "O", "F", "Si", "P", "S", "Cl", "Ge", "As", "Se", "Br", "Sb", "Te", "I");
    private static final double USUAL_RADIUS = 1.3;
    /** Triple bonds and the half-broken bonds of small molecules keep the median bond within these shares of its usual length. */
    private static final double SHORTEST = 0.7;

    private static final double LONGEST = 1.4;

    private final double[] radii;
    private final boolean[] covalent;
    private final double angstrom;
    /** One atom of each element. */
    private final int[] kinds;

    AtomSizes(Structure structure) {
        List<Optional<Element>> elements =
                structure.species().stream().map(AtomSizes::element).toList();
        radii = elements.stream()
                .mapToDouble(element -> element.map(Element::radius).orElse(USUAL_RADIUS))
                .toArray();
        covalent = new boolean[radii.length];
        for (int i = 0; i < radii.length; i++) {
            covalent[i] = elements.get(i)
                    .map(Element::symbol)
                    .filter(COVALENT::contains)
                    .isPresent();
        }
        kinds = elements.stream().distinct().mapToInt(elements::indexOf).toArray();
        double ratio = AtomDistances.spacing(structure, structure.positions(), (i, j) -> radii[i] + radii[j]);
        boolean chemical = ratio > SHORTEST
                && ratio < LONGEST
                && IntStream.range(0, radii.length).anyMatch(i -> covalent[i]);
        angstrom = chemical || !(ratio > 0) ? 1 : ratio;
    }

    /** Labels such as C12 name an element too. */
    private static Optional<Element> element(String label) {
        return Element.ofIsotope(label.replaceFirst("\\P{Alpha}.*", ""));
    }

    /** The length, in the structure's units, that plays the part of an angstrom. */
    double angstrom() {
        return angstrom;
    }

    /** The usual length of a single bond between two atoms, in the structure's units. */
    double bond(int i, int j) {
        return angstrom * (radii[i] + radii[j]);
    }

    boolean isCovalent(int atom) {
        return covalent[atom];
    }

    int atoms() {
        return radii.length;
    }

    /** The largest value of a limit that depends on the atoms' kinds alone. */
    double longest(PairLength limit) {
        return Arrays.stream(kinds)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(kinds).mapToDouble(j -> limit.between(i, j)))
                .max()
                .orElseThrow();
    }
}
