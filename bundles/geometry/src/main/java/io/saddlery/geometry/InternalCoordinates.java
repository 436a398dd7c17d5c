package io.saddlery.geometry;

import io.saddlery.api.energy.Chart;
import java.util.ArrayList;
import java.util.List;

/**
 * Redundant internal coordinates for one arrangement, each weighted by the root of a model force constant: stretches of
 * bonds and contacts, and about covalent atoms bends and torsions. The constants are in eV and angstrom. They fall
 * exponentially as bonds lengthen, as in Lindh's model. The covalent ones were fitted to
 * the GFN2-xTB Hessians of about 50 small molecules, at saddles and at minima.
 */
final class InternalCoordinates implements Chart {
    /** A force constant at the usual bond length, and the rate at which its logarithm falls with the stretch. */
    private record Law(double constant, double decay) {
        double at(double stretch) {
            return constant * Math.exp(decay * (1 - Math.max(stretch, SHORTEST)));
        }
    }

    private static final double SHORTEST = 0.8;
    private static final Law BOND = new Law(31, 4);
    private static final Law CONTACT = new Law(11, 2.8);
    /** Copper's stiffness, and a decay between that of a metal and that of Lennard-Jones atoms. */
    private static final Law PACKED = new Law(2.3, 10);
    /** These follow the mean stretch of their two or three bonds. */
    private static final Law BEND = new Law(3.3, 3.5);

    private static final Law LINEAR_BEND = new Law(0.75, 3.5);
    private static final Law WAG = new Law(0.22, 2.4);
    /** This follows the middle bond: a double one is far stiffer than a single one, and a partial one all but free. */
    private static final Law TORSION = new Law(0.17, 14);

    private static final Law TORSION_ENDS = new Law(1, 1.6);
    /** The torsions about one bond share its stiffness, by this power of their number. */
    private static final double SHARING = 0.6;
    /** Every atom is held this weakly to its place, so that no move is left without a coordinate. */
    private static final double CARTESIAN = 0.04;
    /** Bonds longer than these are softer by the cube of their length (Badger's rule). */
    private static final double CARBON_BOND = 1.5;

    private static final double COPPER_BOND = 2.6;
    /** How fast a stretch's coordinate flattens: for each bond length between packed atoms, and else for each angstrom. */
    private static final double PACKED_FLATTENING = 4;

    private static final double FLATTENING = 0.8;
    /** The cosine beyond which two links count as being in line: 20 degrees from it. */
    private static final double IN_LINE = 0.94;

    private final List<Primitive> primitives = new ArrayList<>();
    private final AtomSizes sizes;
    private final Bonds bonds;
    private final double[] anchor;

    InternalCoordinates(Lattice lattice, AtomSizes sizes, double[] x) {
        this.sizes = sizes;
        anchor = x.clone();
        bonds = new Bonds(lattice, sizes, anchor);
        bonds.bonds().forEach(link -> addStretch(link, true));
        bonds.contacts().forEach(link -> addStretch(link, false));
        for (int atom = 0; atom < sizes.atoms(); atom++) {
            if (bonds.isDirected(atom)) {
                addBends(bonds.from(atom));
                addWags(bonds.from(atom));
            }
        }
        bonds.bonds().stream()
                .filter(link -> bonds.isDirected(link.from()) && bonds.isDirected(link.to()))
                .forEach(this::addTorsions);
        for (int unknown = 0; unknown < x.length; unknown++) {
            primitives.add(Primitive.cartesian(unknown, Math.sqrt(CARTESIAN) / sizes.angstrom()));
        }
    }

    @Override
    public List<Coordinate> at(double[] x) {
        return primitives.stream().map(primitive -> primitive.at(x)).toList();
    }

    private void addStretch(Link link, boolean bonded) {
        double usual = sizes.bond(link.from(), link.to()) / sizes.angstrom();
        double stretch = bonds.stretch(link);
        boolean packed = bonds.isPacked(link.from(), link.to());
        double constant = packed
                ? PACKED.at(stretch) * Math.pow(COPPER_BOND / usual, 3)
                : bonded ? BOND.at(stretch) * Math.pow(Math.min(1, CARBON_BOND / usual), 3) : CONTACT.at(stretch);
        primitives.add(Primitive.stretch(
                link,
                link.length(anchor),
                (packed ? PACKED_FLATTENING / usual : FLATTENING) / sizes.angstrom(),
                Math.sqrt(constant) / sizes.angstrom()));
    }

    private void addBends(List<Link> arms) {
        for (int i = 0; i < arms.size(); i++) {
            for (Link second : arms.subList(0, i)) {
                Link first = arms.get(i);
                double stretch = meanStretch(List.of(first, second));
                if (isAngle(first, second)) {
                    primitives.add(Primitive.bend(first, second, Math.sqrt(BEND.at(stretch))));
                } else if (first.cosine(second, anchor) < 0) {
                    for (int axis = 0; axis < 3; axis++) {
                        primitives.add(Primitive.linearBend(first, second, axis, Math.sqrt(LINEAR_BEND.at(stretch))));
                    }
                }
            }
        }
    }

    /** No bend feels an atom with three bonds leave their plane. */
    private void addWags(List<Link> arms) {
        for (int i = 0; i < 3 && arms.size() == 3; i++) {
            addTorsion(arms.get((i + 1) % 3), arms.get(i), arms.get((i + 2) % 3), WAG.at(meanStretch(arms)));
        }
    }

    private void addTorsions(Link axis) {
        List<Link> firsts = bonds.from(axis.from());
        List<Link> lasts = bonds.from(axis.to());
        double constant =
                TORSION.at(bonds.stretch(axis)) / Math.pow((firsts.size() - 1.0) * (lasts.size() - 1), SHARING);
        for (Link first : firsts) {
            for (Link last : lasts) {
                if (first.to() != last.to()) {
                    addTorsion(first, axis, last, constant * TORSION_ENDS.at(meanStretch(List.of(first, last))));
                }
            }
        }
    }

    private void addTorsion(Link first, Link axis, Link last, double constant) {
        if (isAngle(first, axis) && isAngle(last, axis)) {
            primitives.add(Primitive.torsion(first, axis, last, anchor, Math.sqrt(constant)));
        }
    }

    private boolean isAngle(Link first, Link second) {
        return Math.abs(first.cosine(second, anchor)) < IN_LINE;
    }

    private double meanStretch(List<Link> links) {
        return links.stream().mapToDouble(bonds::stretch).sum() / links.size();
    }
}
