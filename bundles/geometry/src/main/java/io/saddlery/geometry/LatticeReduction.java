package io.saddlery.geometry;

import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.List;

/** Finds short, nearly perpendicular vectors for a lattice, by taking whole multiples of the others from each. */
final class LatticeReduction {
    /** A tie, as in a hexagonal cell, must leave the vectors as they are in spite of rounding. */
    private static final double SHORTER = 1 - 1e-6;

    private LatticeReduction() {}

    /** Changes up to three independent vectors in place. */
    static void reduce(List<double[]> basis) {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int i = 0; i < basis.size(); i++) {
                List<double[]> others = new ArrayList<>(basis);
                changed |= shorten(others.remove(i), others);
            }
        }
    }

    private static boolean shorten(double[] vector, List<double[]> others) {
        boolean changed = false;
        for (double[] other : others) {
            double multiple = Math.rint(Vectors.dot(vector, other) / Vectors.dot(other, other));
            changed |= replaceIfShorter(vector, Vectors.plus(vector, -multiple, other));
        }
        if (others.size() == 2) {
            // Three vectors near one plane may have a short sum although no two of them do.
            double[] a = others.get(0);
            double[] b = others.get(1);
            double[] normal = Lattice.cross(a, b);
            double area = Vectors.dot(normal, normal);
            double ofA = Math.rint(Vectors.dot(Lattice.cross(vector, b), normal) / area);
            double ofB = Math.rint(Vectors.dot(Lattice.cross(a, vector), normal) / area);
            changed |= replaceIfShorter(vector, Vectors.plus(Vectors.plus(vector, -ofA, a), -ofB, b));
        }
        return changed;
    }

    private static boolean replaceIfShorter(double[] vector, double[] candidate) {
        boolean shorter = Vectors.norm(candidate) < SHORTER * Vectors.norm(vector);
        if (shorter) {
            System.arraycopy(candidate, 0, vector, 0, 3);
        }
        return shorter;
    }
}
