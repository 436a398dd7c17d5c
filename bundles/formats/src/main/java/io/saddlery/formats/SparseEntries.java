package io.saddlery.formats;

import io.saddlery.api.io.SquareMatrix;
import java.util.Arrays;

/** Matrix entries in any order. Those at the same place add up, as in finite-element assembly. */
final class SparseEntries {
    private int[] rows = new int[16];
    private int[] columns = new int[16];
    private double[] values = new double[16];
    private int count;

    void add(int row, int column, double value) {
        if (count == rows.length) {
            rows = Arrays.copyOf(rows, 2 * count);
            columns = Arrays.copyOf(columns, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        rows[count] = row;
        columns[count] = column;
        values[count++] = value;
    }

    SquareMatrix compress(int size) {
        int[] bounds = new int[size + 1];
        for (int n = 0; n < count; n++) {
            bounds[rows[n] + 1]++;
        }
        Arrays.parallelPrefix(bounds, Integer::sum);
        // Each key holds a column above the entry's number, so sorting a row's keys orders its entries.
        long[] keys = new long[count];
        int[] next = bounds.clone();
        for (int n = 0; n < count; n++) {
            keys[next[rows[n]]++] = (long) columns[n] << Integer.SIZE | n;
        }
        int[] rowStarts = new int[size + 1];
        int[] distinct = new int[count];
        double[] sums = new double[count];
        int length = 0;
        for (int row = 0; row < size; row++) {
            Arrays.sort(keys, bounds[row], bounds[row + 1]);
            for (int at = bounds[row]; at < bounds[row + 1]; at++) {
                int n = (int) keys[at];
                if (length == rowStarts[row] || distinct[length - 1] != columns[n]) {
                    distinct[length++] = columns[n];
                }
                sums[length - 1] += values[n];
            }
            rowStarts[row + 1] = length;
        }
        return new SquareMatrix(rowStarts, Arrays.copyOf(distinct, length), Arrays.copyOf(sums, length));
    }
}
