package io.saddlery.geometry;

import io.saddlery.linalg.Vectors;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.hipparchus.util.ArithmeticUtils;

/**
 * Follows chains of atoms within a range of each other across a cell's faces, and lays each atom beside the one that led
 * to it. A chain that comes back to an atom in another cell shows a direction in which the structure really repeats.
 */
final class Unwrapping {
    private final Lattice lattice;
    private final double[] x;
    private final double range;
    /** For each atom and axis, the cells by which it is moved. */
    private final int[] cells;
    /** The shortest repeat along the first direction found, in cells. */
    private final int[] period = new int[3];

    private int directions;

    /** Chains begin at the fixed atoms, so that those are laid in the same cells whatever the others do. */
    Unwrapping(Lattice lattice, double[] x, double range, int[] fixed) {
        this.lattice = lattice;
        this.x = x;
        this.range = range;
        cells = new int[x.length];
        if (!IntStream.range(0, 3).allMatch(this::clearOfImages)) {
            Bins bins = new Bins(lattice, x, range);
            boolean[] laid = new boolean[x.length / 3];
            IntStream.concat(IntStream.of(fixed).map(at -> at / 3), IntStream.range(0, laid.length))
                    .forEach(atom -> followFrom(atom, bins, laid));
        }
    }

    /** 0 for a cluster, 1 for a wire, and 2 for a slab or a crystal, where the look ends early. */
    int directions() {
        return directions;
    }

    /** The vector by which a wire repeats. */
    double[] period() {
        double[] vector = new double[3];
        for (int a = 0; a < 3; a++) {
            Vectors.add(period[a], lattice.axes[a], 0, vector, 0, 3);
        }
        return vector;
    }

    /** The atoms of a cluster or a wire in one piece. */
    double[] positions() {
        double[] whole = x.clone();
        for (int at = 0; at < x.length; at++) {
            Vectors.add(cells[at], lattice.axes[at % 3], 0, whole, at - at % 3, 3);
        }
        return whole;
    }

    private boolean clearOfImages(int axis) {
        DoubleSummaryStatistics along = IntStream.range(0, x.length / 3)
                .mapToDouble(atom -> Vectors.dot(lattice.duals[axis], 0, x, 3 * atom, 3))
                .summaryStatistics();
        return !lattice.periodic[axis] || (1 - (along.getMax() - along.getMin())) * lattice.height(axis) > range;
    }

    /** Depth first, which crosses a crystal after a few of its atoms. */
    private void followFrom(int first, Bins bins, boolean[] laid) {
        Deque<Integer> waiting = new ArrayDeque<>();
        if (!laid[first]) {
            laid[first] = true;
            waiting.push(first);
        }
        while (!waiting.isEmpty() && directions < 2) {
            int i = waiting.pop();
            bins.visitNear(i, (j, a, b, c) -> {
                if (!inRange(i, j, a, b, c)) {
                    return;
                }
                int[] cell = {cells[3 * i] + a, cells[3 * i + 1] + b, cells[3 * i + 2] + c};
                if (laid[j]) {
                    repeatsBy(cell[0] - cells[3 * j], cell[1] - cells[3 * j + 1], cell[2] - cells[3 * j + 2]);
                } else {
                    laid[j] = true;
                    System.arraycopy(cell, 0, cells, 3 * j, 3);
                    waiting.push(j);
                }
            });
        }
    }

    private boolean inRange(int i, int j, int a, int b, int c) {
        double squared = 0;
        for (int k = 0; k < 3; k++) {
            double shift = a * lattice.axes[0][k] + b * lattice.axes[1][k] + c * lattice.axes[2][k];
            double gap = x[3 * j + k] - x[3 * i + k] + shift;
            squared += gap * gap;
        }
        return squared <= range * range;
    }

    private void repeatsBy(int a, int b, int c) {
        if (a == 0 && b == 0 && c == 0) {
            return;
        }
        boolean parallel =
                a * period[1] == b * period[0] && b * period[2] == c * period[1] && c * period[0] == a * period[2];
        directions = Math.max(directions, parallel ? 1 : 2);
        int length = ArithmeticUtils.gcd(a, ArithmeticUtils.gcd(b, c));
        int known = ArithmeticUtils.gcd(period[0], ArithmeticUtils.gcd(period[1], period[2]));
        int parts = length / ArithmeticUtils.gcd(length, known);
        // One sign for both ways along the wire, so that two arrangements can be compared.
        int sign = Integer.signum(a != 0 ? a : b != 0 ? b : c);
        period[0] = sign * a / parts;
        period[1] = sign * b / parts;
        period[2] = sign * c / parts;
    }
}
