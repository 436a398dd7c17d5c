package io.saddlery.linalg.sparse;

import java.util.Arrays;

/** Makes a sparse matrix one row after another, from entries that add up. */
final class RowBuilder {
    private final int[] start;
    private final double[] sums;
    private final int[] lastRowOf;
    private int[] columns;
    private double[] values;
    private int row;
    private int count;

    RowBuilder(int rows, int width) {
        start = new int[rows + 1];
        sums = new double[width];
        lastRowOf = new int[width];
        Arrays.fill(lastRowOf, -1);
        columns = new int[4 * rows + 1];
        values = new double[columns.length];
    }

    void add(int column, double value) {
        if (lastRowOf[column] != row) {
            if (count == columns.length) {
                columns = Arrays.copyOf(columns, 2 * count);
                values = Arrays.copyOf(values, 2 * count);
            }
            lastRowOf[column] = row;
            sums[column] = 0;
            columns[count++] = column;
        }
        sums[column] += value;
    }

    void endRow() {
        Arrays.sort(columns, start[row], count);
        for (int entry = start[row]; entry < count; entry++) {
            values[entry] = sums[columns[entry]];
        }
        start[++row] = count;
    }

    SparseMatrix build() {
        return new SparseMatrix(new Pattern(start, Arrays.copyOf(columns, count)), Arrays.copyOf(values, count));
    }
}
