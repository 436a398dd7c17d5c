package io.saddlery.geometry;

import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Pairs the like atoms of two arrangements that nearly coincide. */
final class Pairing {
    /** A motion made from one or two atoms misplaces the others by up to this many tolerances. */
    static final double ROUGHNESS = 12;

    final int[] kinds;
    private final Lattice lattice;

    Pairing(int[] kinds, Lattice lattice) {
        this.kinds = kinds;
        this.lattice = lattice;
    }

    /** The atoms of b in the order of their partners in a, each at its nearest image; null if one has no partner. */
    double @Nullable [] reorder(double[] a, double[] b, double tolerance) {
        int atoms = kinds.length;
        double[] reordered = new double[a.length];
        boolean[] taken = new boolean[atoms];
        double[] gap = new double[3];
        for (int i = 0; i < atoms; i++) {
            int partner = -1;
            double nearest = ROUGHNESS * tolerance;
            // Most atoms are their own partners, so the look starts there.
            for (int n = 0; n < atoms && !(partner >= 0 && nearest <= tolerance); n++) {
                int j = (i + n) % atoms;
                if (!taken[j] && kinds[j] == kinds[i] && gap(a, i, b, j, gap) <= nearest) {
                    nearest = Vectors.norm(gap);
                    partner = j;
                }
            }
            if (partner < 0) {
                return null;
            }
            taken[partner] = true;
            gap(a, i, b, partner, gap);
            for (int c = 0; c < 3; c++) {
                reordered[3 * i + c] = a[3 * i + c] + gap[c];
            }
        }
        return reordered;
    }

    /** Writes the step from atom i of a to the nearest image of atom j of b, and returns its length. */
    private double gap(double[] a, int i, double[] b, int j, double[] gap) {
        for (int c = 0; c < 3; c++) {
            gap[c] = b[3 * j + c] - a[3 * i + c];
        }
        for (int axis = 0; axis < 3; axis++) {
            if (lattice.periodic[axis]) {
                Vectors.add(-Math.rint(Vectors.dot(lattice.duals[axis], gap)), lattice.axes[axis], 0, gap, 0, 3);
            }
        }
        return Vectors.norm(gap);
    }

    static double[] atom(double[] x, int i) {
        return Arrays.copyOfRange(x, 3 * i, 3 * i + 3);
    }

    /** The atoms with this point moved to the origin. */
    static double[] relativeTo(double[] point, double[] x) {
        double[] moved = new double[x.length];
        Arrays.setAll(moved, at -> x[at] - point[at % 3]);
        return moved;
    }

    static double[] centred(double[] x) {
        return relativeTo(centre(x), x);
    }

    static double[] centre(double[] x) {
        double[] centre = new double[3];
        for (int at = 0; at < x.length; at++) {
            centre[at % 3] += 3 * x[at] / x.length;
        }
        return centre;
    }

    /** The atom that lies furthest from a line through the origin. */
    static int furthestFrom(double[] line, double[] x) {
        return best(x, atom -> Vectors.norm(Lattice.cross(line, atom)));
    }

    static int best(double[] x, ToDoubleFunction<double[]> merit) {
        return IntStream.range(0, x.length / 3)
                .boxed()
                .max(Comparator.comparingDouble(i -> merit.applyAsDouble(atom(x, i))))
                .orElseThrow();
    }

    /** Orthonormal axes: the first along one vector, and the second towards another unless that is parallel. */
    static double[][] frame(double[] first, double[] second) {
        double[] along = unit(first);
        double[] normal = Lattice.cross(along, second);
        if (!(Vectors.norm(normal) > 1e-10 * Vectors.norm(second))) {
            normal = Lattice.cross(along, Math.abs(along[0]) < 0.7 ? new double[] {1, 0, 0} : new double[] {0, 1, 0});
        }
        normal = unit(normal);
        return new double[][] {along, Lattice.cross(normal, along), normal};
    }

    /** The atoms, turned as one frame turns into another. */
    static double[] turned(double[] x, double[][] from, double[][] to) {
        double[] result = new double[x.length];
        for (int at = 0; at < x.length; at += 3) {
            for (int a = 0; a < 3; a++) {
                Vectors.add(Vectors.dot(from[a], 0, x, at, 3), to[a], 0, result, at, 3);
            }
        }
        return result;
    }

    private static double[] unit(double[] v) {
        double length = Vectors.norm(v);
        return length == 0 ? new double[] {1, 0, 0} : new double[] {v[0] / length, v[1] / length, v[2] / length};
    }
}
