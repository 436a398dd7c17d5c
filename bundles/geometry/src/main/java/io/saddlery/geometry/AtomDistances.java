package io.saddlery.geometry;

import io.saddlery.api.energy.Structure;
import io.saddlery.linalg.Vectors;
import java.util.stream.IntStream;

/** Distances for unknowns that are x, y and z of each atom in turn. */
public final class AtomDistances {
    private static final int SAMPLED_ATOMS = 25;

    private AtomDistances() {}

    /** The median distance from an atom at {@code x} to the nearest other one; 0 for a lone atom. */
    public static double spacing(Structure structure, double[] x) {
        return spacing(structure, x, (i, j) -> 1);
    }

    /** The same, with each distance measured in a unit of its own. */
    static double spacing(Structure structure, double[] x, PairLength unit) {
        Lattice lattice = Lattice.reduced(structure.withoutZeroVectors());
        int atoms = x.length / 3;
        int sampled = Math.min(atoms, SAMPLED_ATOMS);
        return IntStream.range(0, sampled)
                .mapToDouble(i -> nearest(lattice, x, (int) ((long) i * atoms / sampled), unit))
                .sorted()
                .skip((sampled - 1) / 2)
                .findFirst()
                .orElse(0);
    }

    private static double nearest(Lattice lattice, double[] x, int atom, PairLength unit) {
        return IntStream.range(0, x.length / 3)
                .filter(other -> other != atom)
                .mapToDouble(other -> Vectors.norm(lattice.wrap(gap(x, atom, x, other))) / unit.between(atom, other))
                .min()
                .orElse(0);
    }

    public static double largestMove(double[] from, double[] to) {
        return IntStream.range(0, from.length / 3)
                .mapToDouble(atom -> Vectors.norm(gap(from, atom, to, atom)))
                .max()
                .orElse(0);
    }

    private static double[] gap(double[] a, int i, double[] b, int j) {
        return new double[] {a[3 * i] - b[3 * j], a[3 * i + 1] - b[3 * j + 1], a[3 * i + 2] - b[3 * j + 2]};
    }

    /** The distances of the atoms from their centre, ascending. */
    public static double[] radii(double[] x) {
        double[] centred = Pairing.centred(x);
        return IntStream.range(0, x.length / 3)
                .mapToDouble(atom -> Vectors.norm(Pairing.atom(centred, atom)))
                .sorted()
                .toArray();
    }
}
