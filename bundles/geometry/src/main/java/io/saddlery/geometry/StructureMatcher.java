package io.saddlery.geometry;

import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.Structure;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * When two arrangements of a structure's atoms are the same: up to permutation of like atoms, and the motions that
 * leave the energy alone. A fixed atom is like no other, so only motions that keep it in place count.
 */
public final class StructureMatcher implements Equivalence {
    private final int[] kinds;
    private final int[] movable;
    private final Lattice lattice;
    private final Motions motions;

    /** {@code aboutOrigin} is for charges on a sphere, which may turn but not move. */
    public StructureMatcher(Structure structure, boolean aboutOrigin) {
        lattice = new Lattice(structure);
        String[] labels = structure.species().toArray(new String[0]);
        int[] pinned = new int[labels.length];
        for (int at : structure.fixed()) {
            labels[at / 3] += " " + at % 3 + "=" + structure.positions()[at];
            pinned[at / 3]++;
        }
        Map<String, Integer> numbers = new HashMap<>();
        kinds = Arrays.stream(labels)
                .mapToInt(label -> numbers.computeIfAbsent(label, key -> numbers.size()))
                .toArray();
        movable = IntStream.range(0, labels.length)
                .filter(atom -> pinned[atom] < 3)
                .toArray();
        Pairing pairing = new Pairing(kinds, lattice);
        motions = structure.isPeriodic() ? new CellMotions(pairing, lattice) : new ClusterMotions(pairing, aboutOrigin);
    }

    /** The symmetries that a kind of structure has. */
    interface Motions {
        boolean match(double[] a, double[] b, double tolerance);
    }

    /** The sum of the distances between atoms, scaled so that it changes by no more than the atoms move. */
    @Override
    public double fingerprint(double[] x) {
        double[][] places = new double[kinds.length][];
        Arrays.setAll(places, atom -> rolledUp(x, atom));
        double sum = 0;
        for (int atom : movable) {
            for (double[] other : places) {
                sum += Vectors.distance(places[atom], other);
            }
        }
        // An atom is in at most 2N of these pairs, and a skew cell stretches a move by at most the root of 3.
        return sum / (2 * kinds.length * Math.sqrt(3.0 * Math.max(1, movable.length)));
    }

    /** An atom's place with each periodic axis bent into a circle, so that distances vary smoothly across the cell. */
    private double[] rolledUp(double[] x, int atom) {
        double[] place = new double[6];
        for (int a = 0; a < 3; a++) {
            double along = Vectors.dot(lattice.duals[a], 0, x, 3 * atom, 3);
            double radius = lattice.height(a) / (2 * Math.PI);
            place[a] = lattice.periodic[a] ? radius * Math.sin(2 * Math.PI * along) : along;
            place[3 + a] = lattice.periodic[a] ? radius * Math.cos(2 * Math.PI * along) : 0;
        }
        return place;
    }

    @Override
    public boolean same(double[] a, double[] b, double tolerance) {
        return Vectors.distance(a, b) <= tolerance || motions.match(a, b, tolerance);
    }
}
