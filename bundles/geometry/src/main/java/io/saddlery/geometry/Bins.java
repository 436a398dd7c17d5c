package io.saddlery.geometry;

import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Atoms sorted into boxes of the lattice, so that an atom's neighbours are found among a few boxes. */
public final class Bins {
    /** Receives an atom, and the cells by which it must be shifted to lie near the one asked about. */
    @FunctionalInterface
    public interface Visitor {
        void near(int atom, int cellsA, int cellsB, int cellsC);
    }

    private final Lattice lattice;
    private final int[] counts = new int[3];
    private final int[] reach = new int[3];
    // For each atom and axis: its box, and the cells between it and the home cell.
    private final int[] box;
    private final int[] cell;
    private final int[] first;
    private final int[] next;

    public Bins(Lattice lattice, double[] x, double radius) {
        this.lattice = lattice;
        int atoms = x.length / 3;
        double[] along = new double[x.length];
        Arrays.setAll(along, at -> Vectors.dot(lattice.duals[at % 3], 0, x, at - at % 3, 3));
        double[] low = new double[3];
        double[] span = {1, 1, 1};
        for (int a = 0; a < 3; a++) {
            if (!lattice.periodic[a]) {
                int axis = a;
                DoubleSummaryStatistics range = IntStream.range(0, atoms)
                        .mapToDouble(i -> along[3 * i + axis])
                        .summaryStatistics();
                low[a] = range.getMin();
                span[a] = Math.max(radius, range.getMax() - low[a]);
            }
            counts[a] = (int) Math.max(1, Math.min(atoms, span[a] * lattice.height(a) / radius));
        }
        while ((double) counts[0] * counts[1] * counts[2] > 8.0 * atoms) {
            Arrays.setAll(counts, a -> (counts[a] + 1) / 2);
        }
        Arrays.setAll(reach, a -> lattice.periodic[a] ? (int) Math.ceil(radius * counts[a] / lattice.height(a)) : 1);
        box = new int[x.length];
        cell = new int[x.length];
        first = new int[counts[0] * counts[1] * counts[2]];
        next = new int[atoms];
        Arrays.fill(first, -1);
        for (int i = 0; i < atoms; i++) {
            for (int a = 0, at = 3 * i; a < 3; a++, at++) {
                cell[at] = lattice.periodic[a] ? (int) Math.floor(along[at]) : 0;
                box[at] = Math.max(
                        0, Math.min(counts[a] - 1, (int) ((along[at] - cell[at] - low[a]) / span[a] * counts[a])));
            }
            int home = number(box[3 * i], box[3 * i + 1], box[3 * i + 2]);
            next[i] = first[home];
            first[home] = i;
        }
    }

    /** Visits every image within the radius of atom i, and some beyond it. */
    public void visitNear(int i, Visitor visitor) {
        for (int a = lowest(i, 0); a <= highest(i, 0); a++) {
            for (int b = lowest(i, 1); b <= highest(i, 1); b++) {
                for (int c = lowest(i, 2); c <= highest(i, 2); c++) {
                    int shiftA = Math.floorDiv(a, counts[0]) + cell[3 * i];
                    int shiftB = Math.floorDiv(b, counts[1]) + cell[3 * i + 1];
                    int shiftC = Math.floorDiv(c, counts[2]) + cell[3 * i + 2];
                    int home = number(
                            Math.floorMod(a, counts[0]), Math.floorMod(b, counts[1]), Math.floorMod(c, counts[2]));
                    for (int j = first[home]; j >= 0; j = next[j]) {
                        visitor.near(j, shiftA - cell[3 * j], shiftB - cell[3 * j + 1], shiftC - cell[3 * j + 2]);
                    }
                }
            }
        }
    }

    private int lowest(int i, int a) {
        int from = box[3 * i + a] - reach[a];
        return lattice.periodic[a] ? from : Math.max(0, from);
    }

    private int highest(int i, int a) {
        int to = box[3 * i + a] + reach[a];
        return lattice.periodic[a] ? to : Math.min(counts[a] - 1, to);
    }

    private int number(int a, int b, int c) {
        return (a * counts[1] + b) * counts[2] + c;
    }
}
