package io.saddlery.geometry;

import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Which atoms are bonded at one arrangement, and which are merely near each other. */
final class Bonds {
    /** In usual bond lengths: a bond, a contact, and a neighbour among atoms that pack like spheres. */
    static final double BOND = 1.35;

    private static final double CONTACT = 2.2;
    private static final double PACKED = 1.6;
    /** Fragments are joined by every contact within this factor of their closest, so that symmetry is kept. */
    private static final double AS_CLOSE = 1.1;
    /** An atom with more bonds than this sits in a packing, whatever its element. */
    private static final int MOST_DIRECTED = 6;

    private final AtomSizes sizes;
    private final double[] x;
    private final List<Link> bonds = new ArrayList<>();
    private final List<Link> contacts = new ArrayList<>();
    private final List<List<Link>> leaving;

    Bonds(Lattice lattice, AtomSizes sizes, double[] x) {
        this.sizes = sizes;
        this.x = x;
        leaving =
                Stream.<List<Link>>generate(ArrayList::new).limit(sizes.atoms()).toList();
        PairLength limit = (i, j) -> (isPacked(i, j) ? PACKED : CONTACT) * sizes.bond(i, j);
        double longest = sizes.longest(limit);
        Fragments fragments = new Fragments(sizes.atoms());
        List<Link> others = new ArrayList<>();
        for (Link link : Link.within(lattice, x, longest, limit)) {
            if (stretch(link) < BOND) {
                bond(link, fragments);
            } else {
                others.add(link);
            }
        }
        joinFragments(others, fragments);
        contacts.removeIf(this::spansAngle);
    }

    private void bond(Link link, Fragments fragments) {
        bonds.add(link);
        leaving.get(link.from()).add(link);
        leaving.get(link.to()).add(link.reversed());
        fragments.join(link.from(), link.to());
    }

    /** The closest contacts between fragments count as weak bonds, so that angles and torsions span the gap. */
    private void joinFragments(List<Link> candidates, Fragments fragments) {
        List<Link> open = candidates;
        while (!open.isEmpty()) {
            List<Link> between = new ArrayList<>();
            open.forEach(link -> (fragments.joined(link.from(), link.to()) ? contacts : between).add(link));
            double limit =
                    AS_CLOSE * between.stream().mapToDouble(this::stretch).min().orElse(0);
            between.stream().filter(link -> stretch(link) <= limit).forEach(link -> bond(link, fragments));
            open = between.stream().filter(link -> stretch(link) > limit).toList();
        }
    }

    /** The distance across an angle is held by that angle already. */
    private boolean spansAngle(Link contact) {
        return from(contact.from()).stream()
                .filter(first -> isDirected(first.to()))
                .anyMatch(first -> from(first.to()).stream()
                        .anyMatch(second -> second.to() == contact.to()
                                && Vectors.distance(Vectors.plus(first.shift(), 1, second.shift()), contact.shift())
                                        < sizes.angstrom()));
    }

    List<Link> bonds() {
        return bonds;
    }

    List<Link> contacts() {
        return contacts;
    }

    List<Link> from(int atom) {
        return leaving.get(atom);
    }

    /** Whether the angles between this atom's bonds are stiff. */
    boolean isDirected(int atom) {
        return sizes.isCovalent(atom) && from(atom).size() <= MOST_DIRECTED;
    }

    /** Whether two atoms meet as in a metal or a noble gas. */
    boolean isPacked(int i, int j) {
        return !sizes.isCovalent(i) && !sizes.isCovalent(j);
    }

    /** A link's length in usual bond lengths. */
    double stretch(Link link) {
        return link.length(x) / sizes.bond(link.from(), link.to());
    }
}
