package io.saddlery.geometry;

import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Translation in a periodic cell, and for a wire also turning about its axis. One atom of the rarest kind is laid on
 * each of its likes in turn. The lattice's own rotations and reflections are not applied.
 */
record CellMotions(Pairing pairing, Lattice lattice) implements StructureMatcher.Motions {
    @Override
    public boolean match(double[] first, double[] second, double tolerance) {
        int[] kinds = pairing.kinds;
        int[] counts = new int[kinds.length];
        Arrays.stream(kinds).forEach(kind -> counts[kind]++);
        int anchor = IntStream.range(0, kinds.length)
                .boxed()
                .min(Comparator.comparingInt(atom -> counts[kinds[atom]]))
                .orElseThrow();
        double[] a = Pairing.relativeTo(Pairing.atom(first, anchor), first);
        return likes(anchor)
                .anyMatch(i -> fitsTurned(a, Pairing.relativeTo(Pairing.atom(second, i), second), tolerance));
    }

    private IntStream likes(int atom) {
        return IntStream.range(0, pairing.kinds.length).filter(i -> pairing.kinds[i] == pairing.kinds[atom]);
    }

    private boolean fitsTurned(double[] a, double[] b, double tolerance) {
        int[] repeating =
                IntStream.range(0, 3).filter(axis -> lattice.periodic[axis]).toArray();
        if (repeating.length > 1) {
            return fits(a, b, tolerance);
        }
        double[] axis = lattice.axes[repeating[0]];
        int side = Pairing.furthestFrom(axis, a);
        double[][] frame = Pairing.frame(axis, Pairing.atom(a, side));
        return likes(side)
                .anyMatch(j -> fits(a, Pairing.turned(b, Pairing.frame(axis, Pairing.atom(b, j)), frame), tolerance));
    }

    private boolean fits(double[] a, double[] b, double tolerance) {
        double[] paired = pairing.reorder(a, b, tolerance);
        return paired != null && Vectors.distance(Pairing.centred(a), Pairing.centred(paired)) <= tolerance;
    }
}
