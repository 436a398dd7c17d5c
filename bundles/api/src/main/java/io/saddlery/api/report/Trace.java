package io.saddlery.api.report;

import io.saddlery.api.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Numbers by step, in bounded memory. Up to 50,000 rows it keeps them all. Beyond that it keeps the first 1,000 steps,
 * the last, and every 2nd, 10th, 20th, 100th, ... step between. NaN stands for a value that was not measured. For one
 * thread at a time.
 */
public final class Trace {
    private static final int CAPACITY = 50_000;
    private static final int CAPACITY_OVER_ALWAYS_KEPT = 50;
    /** The first row, the last, and one to thin out. */
    private static final int LEAST_CAPACITY = 3;

    private final List<String> columns;
    private final int width;
    private final int capacity;
    private double[] cells;
    private int rows;
    private long stride = 1;

    /** An empty trace with these columns beside the step. */
    public Trace(List<String> columns) {
        this(columns, CAPACITY);
    }

    /** The same with room for another number of rows, and at least 3. A fiftieth of them is for the first steps. */
    public Trace(List<String> columns, int capacity) {
        this.capacity = Math.max(LEAST_CAPACITY, capacity);
        this.columns = List.copyOf(columns);
        width = columns.size() + 1;
        cells = new double[width];
    }

    /** Adds a row with one value for each column. It replaces any rows from this step on. */
    public void add(long step, double... values) {
        while (rows > 0 && (step(rows - 1) >= step || !kept(step(rows - 1)))) {
            rows--;
        }
        while (rows == capacity) {
            thin();
        }
        if (rows * width == cells.length) {
            cells = Arrays.copyOf(cells, Math.min(2 * rows, capacity) * width);
        }
        cells[rows * width] = (double) step;
        System.arraycopy(values, 0, cells, rows++ * width + 1, width - 1);
    }

    private boolean kept(long step) {
        return step <= capacity / CAPACITY_OVER_ALWAYS_KEPT || step % stride == 0;
    }

    private void thin() {
        stride *= Long.toString(stride).startsWith("1") ? 2 : 5;
        int length = 0;
        for (int row = 0; row < rows; row++) {
            if (kept(step(row))) {
                System.arraycopy(cells, row * width, cells, length++ * width, width);
            }
        }
        rows = length;
    }

    private long step(int row) {
        return (long) cells[row * width];
    }

    /** The names of the columns beside the step. */
    public List<String> columns() {
        return columns;
    }

    /** The step of each row, ascending. */
    public long[] steps() {
        return IntStream.range(0, rows).mapToLong(this::step).toArray();
    }

    /** A copy of the column of this name. */
    public double[] column(String name) {
        int offset = columns.indexOf(name) + 1;
        if (offset == 0) {
            throw new IllegalArgumentException("The trace has no column " + name + ".");
        }
        return IntStream.range(0, rows)
                .mapToDouble(row -> cells[row * width + offset])
                .toArray();
    }

    /** A copy of one row's values, without its step. Rows are counted from 0. */
    public double[] row(int row) {
        Objects.checkIndex(row, rows);
        return Arrays.copyOfRange(cells, row * width + 1, (row + 1) * width);
    }

    /** The whole state as numbers, to be stored with a checkpoint. */
    public double[] save() {
        double[] saved = Arrays.copyOf(cells, rows * width + 1);
        saved[rows * width] = (double) stride;
        return saved;
    }

    /** Takes back what {@link #save} returned for a trace with the same columns. */
    public void restore(double[] saved) {
        int length = saved.length - 1;
        if (length < 0 || length % width != 0 || length / width > capacity || !(saved[length] >= 1)) {
            throw new InvalidInputException("The stored trace does not fit this search.");
        }
        rows = length / width;
        stride = (long) saved[length];
        cells = Arrays.copyOf(saved, Math.max(rows, 1) * width);
    }
}
