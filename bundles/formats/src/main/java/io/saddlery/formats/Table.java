package io.saddlery.formats;

import io.saddlery.api.io.DataArray;
import io.saddlery.api.io.SquareMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A dense array, row by row.
 *
 * @param line where its first row stands, or 0 in a binary file
 */
record Table(Source source, int line, int rows, int columns, double[] values) {
    private static final int SPACE_DIMENSIONS = 3;

    /** A row, a column, the x, y, z of atoms, or a field on a square grid. */
    double[] toVector() {
        if (rows == 1 || columns == 1) {
            return values;
        }
        if (columns == 2 && line > 0) {
            throw source.error(
                    line,
                    rows + " rows of 2 numbers are no vector; write one row or one column, with decimal points, or"
                            + " with a semicolon after each number that has a decimal comma");
        }
        if (rows == 2 && line > 0 && IntStream.range(0, columns).allMatch(j -> values[j] == j)) {
            throw source.error(line, "this row may be a header or numbers; remove it or put # before it");
        }
        if (columns != SPACE_DIMENSIONS && columns != rows) {
            throw source.error(
                    line, shape() + " are no vector; give one row, one column, 3 columns for atoms, or a square grid");
        }
        return values;
    }

    DataArray toArray() {
        return new DataArray(List.of(rows, columns), values);
    }

    /** The rows, or else the columns, or else the x, y, z of atoms for one vector after another. */
    List<double[]> toVectors(int length) {
        boolean inColumns = columns != length && rows == length;
        boolean inRows =
                columns == length || values.length == length || (columns == SPACE_DIMENSIONS && length % columns == 0);
        if (!inColumns && !(inRows && values.length % length == 0)) {
            throw source.error(line, shape() + " hold no vectors of length " + length + "; give one in each row");
        }
        return IntStream.range(0, values.length / length)
                .mapToObj(j -> IntStream.range(0, length)
                        .mapToDouble(i -> values[inColumns ? i * columns + j : j * length + i])
                        .toArray())
                .toList();
    }

    SquareMatrix toMatrix() {
        if (rows != columns) {
            throw source.error(line, shape() + " are no square matrix");
        }
        int entries = (int) Arrays.stream(values).filter(value -> value != 0).count();
        SquareMatrix matrix = new SquareMatrix(new int[rows + 1], new int[entries], new double[entries]);
        int at = 0;
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                if (values[i * columns + j] != 0) {
                    matrix.columns()[at] = j;
                    matrix.values()[at++] = values[i * columns + j];
                }
            }
            matrix.rowStarts()[i + 1] = at;
        }
        return matrix;
    }

    /** Joins the blocks of columns into which a printout breaks a wide array. */
    static Table sideBySide(List<Table> blocks) {
        Table first = blocks.get(0);
        Builder whole = new Builder(first.source);
        for (Table block : blocks) {
            if (block.rows != first.rows) {
                throw first.source.error(
                        block.line, "these columns have " + block.rows + " rows, but the first have " + first.rows);
            }
        }
        for (int i = 0; i < first.rows; i++) {
            for (Table block : blocks) {
                Arrays.stream(block.values, i * block.columns, (i + 1) * block.columns)
                        .forEach(whole::add);
            }
            whole.endRow(first.line);
        }
        return whole.build();
    }

    private String shape() {
        return rows + " by " + columns + " numbers";
    }

    /** Collects rows of equal length. */
    static final class Builder {
        private final Source source;
        private final DoubleStream.Builder values = DoubleStream.builder();
        private int count;
        private int rows;
        private int columns;
        private int firstLine;

        Builder(Source source) {
            this.source = source;
        }

        int count() {
            return count;
        }

        int rows() {
            return rows;
        }

        int columns() {
            return columns;
        }

        void add(double value) {
            count = source.allow(count + 1L);
            values.add(value);
        }

        /** Ends the row, unless it is empty. */
        void endRow(int line) {
            int length = count - rows * columns;
            if (length == 0) {
                return;
            }
            if (rows == 0) {
                columns = length;
                firstLine = line;
            } else if (length != columns) {
                throw source.error(line, "this row has " + length + " numbers, but the first has " + columns);
            }
            rows++;
        }

        Table build() {
            if (rows == 0) {
                throw source.error("it holds no numbers");
            }
            return new Table(source, firstLine, rows, columns, values.build().toArray());
        }
    }
}
