package io.saddlery.linalg.sparse;

import java.util.Arrays;

/**
 * A dense symmetric block from which unknowns are eliminated, the last first. Column j holds rows 0 to j, so every inner
 * loop runs over the same places of a few arrays, which the compiler turns into vector code.
 *
 * <p>A pivot is one entry or a 2 by 2 block, and is taken only if it lets no entry grow much, by Duff and Reid's test. An
 * unknown with no such pivot is left for the next block up.
 */
final class Front {
    /** The least share that a pivot may be of the largest entry in its column. */
    private static final double STABLE = 0.1;
    /** This many pivots are applied together, while they are in the cache. */
    private static final int PANEL = 32;
    /** Stands for a pivot that is zero with all of its column. The matrix is scaled to entries of at most 1. */
    private static final double TINY = 1e-20;

    private static final double[] NONE = new double[0];

    final int[] unknowns;
    final double[][] columns;
    /** The number of unknowns that are not eliminated here. */
    int remaining;

    private final int later;
    private int negative;

    // The inverse of each pivot, from unknown `later` on, and the entry that ties the first of a pair to the second.
    private final double[] inverses;
    private double[] couplings = NONE;

    /** A block of zeros, of which the first {@code later} unknowns may not be eliminated. */
    Front(int[] unknowns, int later, double[][] zeros) {
        this.unknowns = unknowns;
        this.later = later;
        remaining = unknowns.length;
        inverses = new double[unknowns.length - later];
        columns = zeros;
    }

    void eliminate() {

        // The pivots from `remaining` up to this one have not been applied to the columns that remain.
        int applied = remaining;
        while (remaining > later) {
            int top = remaining - 1;
            update(top, top + 1, remaining, applied);
            if (Math.abs(columns[top][top]) >= STABLE * largestAbove(top)) {
                takeSingle();
            } else {
                update(0, top, remaining, applied);
                applied = remaining;
                if (!takeAnother()) {
                    break;
                }
            }
            if (applied - remaining >= PANEL) {
                update(0, remaining, remaining, applied);
                applied = remaining;
            }
        }
        update(0, remaining, remaining, applied);
    }

    private double largestAbove(int j) {
        double[] column = columns[j];
        double largest = 0;
        for (int i = 0; i < j; i++) {
            double size = Math.abs(column[i]);
            largest = size > largest ? size : largest;
        }
        return largest;
    }

    private void takeSingle() {
        remaining--;
        double pivot = columns[remaining][remaining];
        inverses[remaining - later] = 1 / (pivot == 0 ? TINY : pivot);
        negative += pivot < 0 ? 1 : 0;
    }

    /** Looks through the unknowns that may go for a stable pivot, and moves it to the end. */
    private boolean takeAnother() {
        for (int c = remaining - 1; c >= later; c--) {
            double a = entry(c, c);
            if (Math.abs(a) >= STABLE * largestBeside(c, c)) {
                swap(c, remaining - 1);
                takeSingle();
                return true;
            }
            int r = c;
            for (int i = later; i < remaining; i++) {
                r = i != c && (r == c || Math.abs(entry(i, c)) > Math.abs(entry(r, c))) ? i : r;
            }
            double b = Math.abs(entry(r, c));
            double d = entry(r, r);
            double besideC = largestBeside(c, r);
            double besideR = largestBeside(r, c);
            double growth = Math.max(Math.abs(d) * besideC + b * besideR, b * besideC + Math.abs(a) * besideR);
            // A block that is nearly singular would lose its determinant to cancellation.
            if (r != c && Math.abs(a * d - b * b) > Math.max(STABLE * growth, b * b / 2)) {
                swap(Math.max(c, r), remaining - 1);
                swap(Math.min(c, r), remaining - 2);
                takePair();
                return true;
            }
        }
        return false;
    }

    private void takePair() {
        remaining -= 2;
        int low = remaining;
        double a = columns[low][low];
        double b = columns[low + 1][low];
        double d = columns[low + 1][low + 1];
        double determinant = a * d - b * b;
        int at = low - later;
        couplings = couplings.length == 0 ? new double[inverses.length] : couplings;
        inverses[at] = d / determinant;
        inverses[at + 1] = a / determinant;
        couplings[at] = -b / determinant;

        negative += determinant < 0 ? 1 : a < 0 ? 2 : 0;
    }

    private double entry(int i, int j) {
        return columns[Math.max(i, j)][Math.min(i, j)];
    }

    /** The largest entry of column j that remains, outside rows j and {@code other}. */
    private double largestBeside(int j, int other) {
        double largest = 0;
        for (int i = 0; i < remaining; i++) {
            largest = i == j || i == other ? largest : Math.max(largest, Math.abs(entry(i, j)));
        }
        return largest;
    }

    /** Exchanges two unknowns, of which the first is not the higher. */
    private void swap(int low, int high) {
        for (int i = 0; i < unknowns.length; i++) {
            if (i != low && i != high) {
                exchange(Math.max(i, low), Math.min(i, low), Math.max(i, high), Math.min(i, high));
            }
        }
        exchange(low, low, high, high);
        int unknown = unknowns[low];
        unknowns[low] = unknowns[high];
        unknowns[high] = unknown;
    }

    private void exchange(int column, int row, int otherColumn, int otherRow) {
        double value = columns[column][row];
        columns[column][row] = columns[otherColumn][otherRow];
        columns[otherColumn][otherRow] = value;
    }

    /** The entry of the inverse pivots that ties pivot p to pivot p + 1; 0 unless they are a pair. */
    private double coupling(int p) {
        return couplings.length == 0 || p < remaining ? 0 : couplings[p - later];
    }

    /** Entry p of the inverse pivots times row j. */
    private double weight(int p, int j) {
        double own = inverses[p - later] * columns[p][j];
        if (couplings.length == 0) {
            return own;
        }
        return own
                + (coupling(p) != 0 ? coupling(p) * columns[p + 1][j] : 0)
                + (coupling(p - 1) != 0 ? coupling(p - 1) * columns[p - 1][j] : 0);
    }

    /** Applies pivots {@code first} to {@code end} to columns {@code from} to {@code to}. */
    private void update(int from, int to, int first, int end) {
        for (int j = from; j < to; j++) {
            int p = first;
            for (; p + 3 < end; p += 4) {
                subtract(columns[j], p, weight(p, j), weight(p + 1, j), weight(p + 2, j), weight(p + 3, j));
            }
            for (; p < end; p++) {
                subtract(columns[j], columns[p], weight(p, j));
            }
        }
    }

    private void subtract(double[] target, int p, double wa, double wb, double wc, double wd) {
        double[] a = columns[p];
        double[] b = columns[p + 1];
        double[] c = columns[p + 2];
        double[] d = columns[p + 3];
        for (int i = 0; i < target.length; i++) {
            target[i] -= (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
    }

    private static void subtract(double[] target, double[] column, double weight) {
        for (int i = 0; i < target.length; i++) {
            target[i] -= weight * column[i];
        }
    }

    /** Packs the eliminated columns, each times its inverse pivot. */
    FactorColumns factors() {
        int size = unknowns.length;
        double[] packed = new double[Math.toIntExact((long) (size - remaining) * (size + remaining - 1) / 2)];
        for (int p = remaining, at = 0; p < size; at += p++) {
            // The row between the two of a pair holds 0.
            int rows = coupling(p - 1) != 0 ? p - 1 : p;
            for (int j = 0; j < rows; j++) {
                packed[at + j] = weight(p, j);
            }
        }
        return new FactorColumns(
                unknowns,
                packed,
                Arrays.copyOfRange(inverses, remaining - later, size - later),
                couplings.length == 0 ? NONE : Arrays.copyOfRange(couplings, remaining - later, size - later),
                negative);
    }
}
