package io.saddlery.linalg.sparse;

import java.util.Arrays;

/** Groups each unknown with those that it is strongly tied to. The groups are the unknowns of a coarser grid. */
final class Aggregates {
    /** A tie is strong if it has this share of the strongest in its row. */
    private static final double STRONG = 0.1;
    /** An unknown whose ties together have less than this share of its diagonal needs no coarser grid. */
    private static final double LOOSE = 0.1;

    private static final int NONE = -1;

    private final int[] start;
    private final int[] columns;
    private final double[] values;
    private final double[] leastStrong;
    private final int[] group;
    private int count;

    Aggregates(SparseMatrix matrix) {
        start = matrix.pattern().start();
        columns = matrix.pattern().columns();
        values = matrix.values();
        leastStrong = new double[matrix.rows()];
        Arrays.setAll(leastStrong, this::leastStrong);
        group = new int[matrix.rows()];
        Arrays.fill(group, NONE);
        for (int row = 0; row < group.length; row++) {
            foundGroupIfFree(row);
        }
        int[] founded = group.clone();
        for (int row = 0; row < group.length; row++) {
            for (int entry = start[row]; entry < start[row + 1] && group[row] == NONE; entry++) {
                group[row] = isStrong(row, entry) ? founded[columns[entry]] : NONE;
            }
        }
    }

    int count() {
        return count;
    }

    private double leastStrong(int row) {
        double diagonal = 0;
        double total = 0;
        double largest = 0;
        for (int entry = start[row]; entry < start[row + 1]; entry++) {
            double size = Math.abs(values[entry]);
            diagonal += columns[entry] == row ? size : 0;
            total += columns[entry] == row ? 0 : size;
            largest = columns[entry] == row ? largest : Math.max(largest, size);
        }
        return total > LOOSE * diagonal ? STRONG * largest : Double.POSITIVE_INFINITY;
    }

    private boolean isStrong(int row, int entry) {
        return columns[entry] != row && Math.abs(values[entry]) >= leastStrong[row];
    }

    private void foundGroupIfFree(int row) {
        boolean free = group[row] == NONE && Double.isFinite(leastStrong[row]);
        for (int entry = start[row]; entry < start[row + 1] && free; entry++) {
            free = !isStrong(row, entry) || group[columns[entry]] == NONE;
        }
        if (free) {
            for (int entry = start[row]; entry < start[row + 1]; entry++) {
                if (isStrong(row, entry)) {
                    group[columns[entry]] = count;
                }
            }
            group[row] = count++;
        }
    }

    /** From the groups to the unknowns: each group's value on all its members, smoothed by one damped Jacobi step. */
    SparseMatrix interpolation() {
        RowBuilder builder = new RowBuilder(group.length, count);
        for (int row = 0; row < group.length; row++) {
            double diagonal = 0;
            double ties = 0;
            for (int entry = start[row]; entry < start[row + 1]; entry++) {
                // Weak ties join the diagonal, which keeps the coarser matrix sparse.
                diagonal += isStrong(row, entry) ? 0 : values[entry];
                ties += isStrong(row, entry) ? Math.abs(values[entry]) : 0;
            }
            double damping = 4.0 / 3 / (Math.abs(diagonal) + ties);
            if (group[row] != NONE && ties > 0) {
                builder.add(group[row], 1 - damping * diagonal);
                for (int entry = start[row]; entry < start[row + 1]; entry++) {
                    if (isStrong(row, entry) && group[columns[entry]] != NONE) {
                        builder.add(group[columns[entry]], -damping * values[entry]);
                    }
                }
            }
            builder.endRow();
        }
        return builder.build();
    }
}
