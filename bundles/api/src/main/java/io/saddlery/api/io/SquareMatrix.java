package io.saddlery.api.io;

/**
 * A matrix in compressed sparse rows. The arrays are shared, not copied: do not change them.
 *
 * @param rowStarts where each row begins in the other two arrays, and then their length
 * @param columns each entry's column, counted from 0, ascending and distinct within a row
 * @param values each entry's value
 */
public record SquareMatrix(int[] rowStarts, int[] columns, double[] values) {
    /** The number of rows. */
    public int size() {
        return rowStarts.length - 1;
    }
}
