package io.saddlery.geometry;

import io.saddlery.api.energy.Structure;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One or more molecules in one arrangement, with no cell: their bonds, their handedness and their torsions. */
public final class Molecules {
    /** Above this mean number of bonds, atoms are packed rather than bonded. */
    private static final double MOST_BONDS = 4;

    /** Every pair of atoms is looked at, which is slow beyond this many. */
    private static final int MOST_ATOMS = 500;

    /** In usual bond lengths: a bond that is surely formed, one that is surely broken, and a double one. */
    private static final double FORMED = 1.15;

    private static final double BROKEN = 1.5;
    private static final double DOUBLE = 0.92;

    /** A bond or contact that is unusual in a minimum is reached within this many usual lengths of what it has there. */
    private static final double LEEWAY = 0.1;

    /** Rotamers lie 120 degrees apart, so a torsion within this many radians of one is on its side of the barrier. */
    private static final double SAME_ROTAMER = Math.toRadians(45);

    /** A torsion means nothing where the sine of an angle beside it is below this. */
    private static final double IN_LINE = 0.35;

    /** That of H2, in angstrom. It is longer than two radii of hydrogen. */
    private static final double SHORTEST_BOND = 0.74;

    final int[] kinds;
    final double[] x;
    private final AtomSizes sizes;
    private final int[][] neighbours;

    public Molecules(Structure structure) {
        this(new AtomSizes(structure), Aligner.kinds(structure), structure.positions());
    }

    private Molecules(AtomSizes sizes, int[] kinds, double[] x) {
        this.sizes = sizes;
        this.kinds = kinds;
        this.x = x;
        neighbours = new int[kinds.length][];
        Arrays.setAll(neighbours, i -> atoms().filter(j -> bonded(i, j)).toArray());
    }

    /** Whether a structure is of molecules. Atoms of one kind are not taken for any, since model clusters borrow symbols. */
    public static boolean makeUp(Structure structure) {
        if (structure.isPeriodic()
                || structure.atoms() > MOST_ATOMS
                || structure.species().stream().distinct().count() < 2) {
            return false;
        }
        Molecules all = new Molecules(structure);
        return all.sizes.angstrom() == 1
                && 2 * all.atoms().filter(all.sizes::isCovalent).count() >= structure.atoms()
                && all.atoms().map(i -> all.neighbours[i].length).average().orElseThrow() < MOST_BONDS;
    }

    /** The same atoms somewhere else. */
    public Molecules at(double[] position) {
        return new Molecules(sizes, kinds, position);
    }

    IntStream atoms() {
        return IntStream.range(0, kinds.length);
    }

    /** The distance between two atoms in usual bond lengths. */
    double stretch(int i, int j) {
        return Vectors.norm(arm(i, j)) / Math.max(sizes.bond(i, j), SHORTEST_BOND);
    }

    boolean bonded(int i, int j) {
        return i != j && stretch(i, j) < Bonds.BOND;
    }

    int[] neighbours(int atom) {
        return neighbours[atom];
    }

    /** How many bonds one has and the other lacks. */
    public int changesTo(Molecules other) {
        return atoms().map(i -> (int) IntStream.range(0, i)
                        .filter(j -> bonded(i, j) != other.bonded(i, j))
                        .count())
                .sum();
    }

    /** How many atoms have the same four neighbours in both, but as their mirror image. */
    public int inversionsTo(Molecules other) {
        return (int) atoms().filter(atom -> isInverted(atom, other)).count();
    }

    /** Whether no bond is so long that it may be breaking. */
    public boolean havePlainBonds() {
        return atoms().allMatch(i -> Arrays.stream(neighbours[i]).allMatch(j -> stretch(i, j) < FORMED + LEEWAY));
    }

    /** Whether some order of the atoms could give both the same bonds. */
    public boolean resemble(Molecules other) {
        return surroundings().equals(other.surroundings());
    }

    private List<String> surroundings() {
        return atoms().mapToObj(i -> kinds[i] + ":"
                        + Arrays.toString(Arrays.stream(neighbours[i])
                                .map(j -> kinds[j])
                                .sorted()
                                .toArray()))
                .sorted()
                .toList();
    }

    /** Whether they have the bonds of a minimum, with its handedness at each atom and its side of each double bond. */
    public boolean areConformerOf(Molecules minimum) {
        return changesTo(minimum) == 0
                && atoms().noneMatch(i -> isInverted(i, minimum) && twins(i).length == 0)
                && torsionsWithin(Math.PI / 2, DOUBLE, minimum);
    }

    /** Whether they are such a conformer with no bond still forming or breaking, and each torsion in the minimum's well. */
    public boolean areSettlingInto(Molecules minimum) {
        return atoms().allMatch(i -> IntStream.range(0, i)
                        .allMatch(j -> minimum.bonded(i, j)
                                ? stretch(i, j) < Math.max(FORMED, minimum.stretch(i, j) + LEEWAY)
                                : stretch(i, j) > Math.min(BROKEN, minimum.stretch(i, j) - LEEWAY)))
                && areConformerOf(minimum)
                && torsionsWithin(SAME_ROTAMER, Bonds.BOND, minimum);
    }

    /** Whether an atom has the same four neighbours in both, but as their mirror image. */
    boolean isInverted(int atom, Molecules other) {
        return neighbours[atom].length == 4
                && Arrays.equals(neighbours[atom], other.neighbours[atom])
                && volume(neighbours[atom]) * other.volume(neighbours[atom]) < 0;
    }

    private double volume(int[] corners) {
        return Vectors.dot(
                arm(corners[0], corners[1]), Lattice.cross(arm(corners[0], corners[2]), arm(corners[0], corners[3])));
    }

    /** Two like neighbours of an atom that have no other bond, such as the hydrogens of CH2; or none. */
    int[] twins(int atom) {
        for (int i : neighbours[atom]) {
            for (int j : neighbours[atom]) {
                if (i < j && kinds[i] == kinds[j] && neighbours[i].length + neighbours[j].length == 2) {
                    return new int[] {i, j};
                }
            }
        }
        return new int[0];
    }

    private boolean torsionsWithin(double angle, double longestBond, Molecules minimum) {
        return atoms().allMatch(j -> Arrays.stream(neighbours[j])
                .filter(k -> k > j && minimum.stretch(j, k) < longestBond)
                .allMatch(k -> Arrays.stream(minimum.markers(j, k))
                        .allMatch(i -> Arrays.stream(minimum.markers(k, j))
                                .allMatch(l -> Math.abs(Math.IEEEremainder(
                                                torsion(i, j, k, l) - minimum.torsion(i, j, k, l), 2 * Math.PI))
                                        < angle))));
    }

    /** The neighbours by which a turn about a bond shows. Those that have a twin do not, since they may change places. */
    private int[] markers(int atom, int partner) {
        int[] twins = twins(atom);
        double[] axis = arm(atom, partner);
        return Arrays.stream(neighbours[atom])
                .filter(i ->
                        i != partner && !(twins.length > 0 && neighbours[i].length == 1 && kinds[i] == kinds[twins[0]]))
                .filter(i -> Vectors.norm(Lattice.cross(axis, arm(atom, i)))
                        > IN_LINE * Vectors.norm(axis) * Vectors.norm(arm(atom, i)))
                .toArray();
    }

    private double torsion(int i, int j, int k, int l) {
        double[] axis = arm(j, k);
        double[] first = Lattice.cross(axis, arm(j, i));
        double[] last = Lattice.cross(axis, arm(k, l));
        return Math.atan2(Vectors.dot(Lattice.cross(first, last), axis), Vectors.dot(first, last) * Vectors.norm(axis));
    }

    private double[] arm(int from, int to) {
        return new double[] {x[3 * to] - x[3 * from], x[3 * to + 1] - x[3 * from + 1], x[3 * to + 2] - x[3 * from + 2]};
    }
}
