package io.saddlery.atoms;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import io.saddlery.geometry.Bins;
import io.saddlery.geometry.Lattice;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;

/**
 * The pairs within a cutoff, and some beyond, so that the list lasts while the atoms move a little. Pairs are kept in
 * one fixed order, so a sum does not depend on when the list was built.
 */
final class NeighbourList {
    static final int MOST_ATOMS_WITHOUT_CUTOFF = 3000;

    private static final double SKIN = 0.15;
    private static final int MOST_PAIRS = 1 << 27;
    private static final int MOST_IMAGES = 20_000;
    // A neighbour is packed into a long: the atom in the top bits, then three shifts of 13 bits.
    private static final int SHIFT_BITS = 13;
    private static final int BIAS = 1 << (SHIFT_BITS - 1);
    private static final long UNSHIFTED = pack(0, 0, 0, 0);

    private final Lattice lattice;
    private final boolean periodic;
    private final double cutoff;
    private final double[] builtAt;
    private final int[] starts;
    private long[] neighbours = new long[16];
    private int size;
    private boolean built;

    NeighbourList(Structure structure, double cutoff) {
        this.cutoff = cutoff;
        lattice = Lattice.reduced(structure);
        periodic = structure.isPeriodic();
        builtAt = new double[3 * structure.atoms()];
        starts = new int[structure.atoms() + 1];
        if (Double.isInfinite(cutoff) && structure.atoms() > MOST_ATOMS_WITHOUT_CUTOFF) {
            throw new InvalidInputException("Without a cutoff there may be at most " + MOST_ATOMS_WITHOUT_CUTOFF
                    + " atoms, not " + structure.atoms() + ".");
        }
        double images = 1;
        for (int a = 0; a < 3; a++) {
            images *= lattice.periodic[a] ? 1 + 2 * Math.ceil(cutoff / lattice.height(a)) : 1;
        }
        if (images > MOST_IMAGES) {
            throw new InvalidInputException(
                    "The cutoff " + cutoff + " reaches more than " + MOST_IMAGES + " images of the cell.");
        }
    }

    /** Makes the list valid for x. Returns false if the atoms are not finite, or have left by a thousand cells. */
    boolean update(double[] x) {
        if (built && (Double.isInfinite(cutoff) || largestSquaredMove(x) < Math.pow(0.5 * SKIN * cutoff, 2))) {
            return true;
        }
        for (int at = 0; at < x.length; at++) {
            double along = Math.abs(Vectors.dot(lattice.duals[at % 3], 0, x, at - at % 3, 3));
            if (!(along < (lattice.periodic[at % 3] ? BIAS / 4.0 : Double.MAX_VALUE))) {
                return false;
            }
        }
        build(x);
        return true;
    }

    /** The first pair of atom i; its last is just before the first of atom i + 1. */
    int start(int i) {
        return starts[i];
    }

    int other(int pair) {
        return (int) (neighbours[pair] >>> (3 * SHIFT_BITS));
    }

    /** Writes the vector from atom i to the pair's other atom, and returns its squared length. */
    double separation(double[] x, int i, int pair, double[] vector) {
        int j = other(pair);
        double dx = x[3 * j] - x[3 * i];
        double dy = x[3 * j + 1] - x[3 * i + 1];
        double dz = x[3 * j + 2] - x[3 * i + 2];
        long shifts = neighbours[pair] & ((1L << (3 * SHIFT_BITS)) - 1);
        if (periodic && shifts != UNSHIFTED) {
            for (int a = 0; a < 3; a++) {
                int cells = (int) ((shifts >>> ((2 - a) * SHIFT_BITS)) & (2 * BIAS - 1)) - BIAS;
                dx += cells * lattice.axes[a][0];
                dy += cells * lattice.axes[a][1];
                dz += cells * lattice.axes[a][2];
            }
        }
        vector[0] = dx;
        vector[1] = dy;
        vector[2] = dz;
        return dx * dx + dy * dy + dz * dz;
    }

    private double largestSquaredMove(double[] x) {
        double largest = 0;
        for (int at = 0; at < x.length; at += 3) {
            double dx = x[at] - builtAt[at];
            double dy = x[at + 1] - builtAt[at + 1];
            double dz = x[at + 2] - builtAt[at + 2];
            largest = Math.max(largest, dx * dx + dy * dy + dz * dz);
        }
        return largest;
    }

    private void build(double[] x) {
        built = false;
        size = 0;
        double radius = (1 + SKIN) * cutoff;
        Bins bins = new Bins(lattice, x, Math.min(radius, Double.MAX_VALUE));
        double[] vector = new double[3];
        for (int atom = 0; atom < x.length / 3; atom++) {
            int i = atom;
            bins.visitNear(i, (j, a, b, c) -> {
                // Each pair once: an atom's own images count on one side only.
                if (pack(j, a, b, c) > pack(i, 0, 0, 0)) {
                    makeRoom();
                    neighbours[size] = pack(j, a, b, c);
                    size += separation(x, i, size, vector) <= radius * radius ? 1 : 0;
                }
            });
            Arrays.sort(neighbours, starts[i], size);
            starts[i + 1] = size;
        }
        System.arraycopy(x, 0, builtAt, 0, x.length);
        built = true;
    }

    private void makeRoom() {
        if (size == neighbours.length) {
            if (size >= MOST_PAIRS) {
                throw new InvalidInputException(
                        "The cutoff " + cutoff + " takes in more than " + MOST_PAIRS + " pairs of atoms.");
            }
            neighbours = Arrays.copyOf(neighbours, 2 * size);
        }
    }

    private static long pack(int atom, int a, int b, int c) {
        return ((((((long) atom << SHIFT_BITS) + a + BIAS) << SHIFT_BITS) + b + BIAS) << SHIFT_BITS) + c + BIAS;
    }
}
