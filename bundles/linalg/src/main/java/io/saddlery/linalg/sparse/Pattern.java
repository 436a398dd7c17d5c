package io.saddlery.linalg.sparse;

import java.util.Arrays;

/**
 * The places of a sparse matrix's entries, row by row.
 *
 * @param start where each row begins among the columns, and where the last one ends
 * @param columns each entry's column, ascending within a row
 */
public record Pattern(int[] start, int[] columns) {
    /** A row this many times as long as the mean is dense, as that of an unknown which is tied to all the others. */
    private static final int DENSE_ROW = 8;

    /** The symmetric pattern with the diagonal and the first {@code count} pairs, which may repeat. */
    static Pattern ofPairs(int order, int[] first, int[] second, int count) {
        int[] start = new int[order + 1];
        for (int pair = 0; pair < count; pair++) {
            start[first[pair] + 1]++;
            start[second[pair] + 1]++;
        }
        for (int row = 0; row < order; row++) {
            start[row + 1] += start[row] + 1;
        }
        int[] columns = new int[start[order]];
        int[] next = Arrays.copyOf(start, order);
        for (int pair = 0; pair < count; pair++) {
            columns[next[first[pair]]++] = second[pair];
            columns[next[second[pair]]++] = first[pair];
        }
        int kept = 0;
        for (int row = 0; row < order; row++) {
            int from = start[row];
            columns[next[row]] = row;
            Arrays.sort(columns, from, next[row] + 1);
            start[row] = kept;
            for (int at = from; at <= next[row]; at++) {
                if (at == from || columns[at] != columns[kept - 1]) {
                    columns[kept++] = columns[at];
                }
            }
        }
        start[order] = kept;
        return new Pattern(start, Arrays.copyOf(columns, kept));
    }

    public int rows() {
        return start.length - 1;
    }

    /** Where an entry is stored; negative if it is not. */
    int find(int row, int column) {
        return Arrays.binarySearch(columns, start[row], start[row + 1], column);
    }

    boolean isDense(int row) {
        return (long) (start[row + 1] - start[row]) * rows() > (long) DENSE_ROW * start[rows()];
    }

    /**
     * The number of products from which a symmetric matrix of this pattern could be read off. Columns that share no row
     * share a product, and are grouped greedily. A dense row is read from its own column.
     */
    public int colours() {
        int[] colour = new int[rows()];
        int[] takenFor = new int[rows() + 2];
        int most = 0;
        int dense = 0;
        for (int column = 0; column < rows(); column++) {
            if (isDense(column)) {
                dense++;
                continue;
            }
            for (int at = start[column]; at < start[column + 1]; at++) {
                int row = columns[at];
                int end = isDense(row) ? 0 : start[row + 1];
                for (int other = start[row]; other < end && columns[other] < column; other++) {
                    takenFor[colour[columns[other]]] = column + 1;
                }
            }
            do {
                colour[column]++;
            } while (takenFor[colour[column]] == column + 1);
            most = Math.max(most, colour[column]);
        }
        return most + dense;
    }
}
