package io.saddlery.geometry;

import io.saddlery.linalg.Vectors;
import java.util.stream.IntStream;

/**
 * Translation, rotation and inversion. Two outlying atoms fix a frame; each pair that could stand for them in the other
 * arrangement gives a motion to try.
 */
record ClusterMotions(Pairing pairing, boolean aboutOrigin) implements StructureMatcher.Motions {
    @Override
    public boolean match(double[] first, double[] second, double tolerance) {
        double[] a = aboutOrigin ? first : Pairing.centred(first);
        double[] b = aboutOrigin ? second : Pairing.centred(second);
        int outer = Pairing.best(a, Vectors::norm);
        int side = Pairing.furthestFrom(Pairing.atom(a, outer), a);
        double[][] frame = Pairing.frame(Pairing.atom(a, outer), Pairing.atom(a, side));
        double span = Vectors.distance(Pairing.atom(a, outer), Pairing.atom(a, side));
        int[] sides = standIns(a, side, b, tolerance);
        for (int i : standIns(a, outer, b, tolerance)) {
            for (int j : sides) {
                if (Math.abs(Vectors.distance(Pairing.atom(b, i), Pairing.atom(b, j)) - span) <= 2 * tolerance) {
                    double[][] other = Pairing.frame(Pairing.atom(b, i), Pairing.atom(b, j));
                    double[][] mirrored = {other[0], other[1], Lattice.cross(other[1], other[0])};
                    if (fits(a, Pairing.turned(b, other, frame), tolerance)
                            || fits(a, Pairing.turned(b, mirrored, frame), tolerance)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** The atoms of b of the same kind as this atom of a, and as far from the centre. */
    private int[] standIns(double[] a, int atom, double[] b, double tolerance) {
        double radius = Vectors.norm(Pairing.atom(a, atom));
        return IntStream.range(0, b.length / 3)
                .filter(i -> pairing.kinds[i] == pairing.kinds[atom]
                        && Math.abs(Vectors.norm(Pairing.atom(b, i)) - radius) <= tolerance)
                .toArray();
    }

    private boolean fits(double[] a, double[] b, double tolerance) {
        double[] paired = pairing.reorder(a, b, tolerance);
        return paired != null && Math.min(Vectors.distance(a, paired), new BestTurn(a, paired).distance()) <= tolerance;
    }
}
