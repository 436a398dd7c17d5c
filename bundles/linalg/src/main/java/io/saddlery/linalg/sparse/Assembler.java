package io.saddlery.linalg.sparse;

import io.saddlery.api.energy.HessianEntries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Collects the entries of one Hessian after another. It learns their pattern from the first, and widens it if it must. */
public final class Assembler {
    /** A matrix is not sparse if its mean row has more entries than this, or than this share of all. */
    private static final int LONGEST_ROW = 150;

    private static final double FULLEST_ROW = 0.25;
    /** An entry takes some 50 bytes while the pattern is learned, and the search needs most of the heap for itself. */
    private static final long MOST_ENTRIES =
            Math.min(100_000_000, Runtime.getRuntime().maxMemory() / 200);

    /** New places repeat, so they are merged into the pattern whenever there are this many for each row. */
    private static final int NEW_A_ROW = 8;

    private static final int MOST_OUTER_TERMS = 16;

    private final int[] places;
    private final double[] scales;
    private Pattern pattern;

    /**
     * A Hessian in two parts.
     *
     * @param sparse the entries
     * @param dense the terms of low rank
     */
    public record Parts(SparseMatrix sparse, LowRank dense) {}

    /**
     * @param places for each unknown its row, or -1 to leave it out
     * @param scales a factor for each row, and for the column of the same number
     */
    public Assembler(int[] places, double[] scales) {
        this.places = places;
        this.scales = scales;
        pattern = Pattern.ofPairs(scales.length, new int[0], new int[0], 0);
    }

    /** The matrix that the source gives; nothing if it is too dense. */
    public Optional<Parts> assemble(Consumer<HessianEntries> source) {
        Collector collector = new Collector();
        try {
            source.accept(collector);
            return Optional.of(new Parts(collector.matrix(), LowRank.of(collector.outer)));
        } catch (TooDense stopped) {
            return Optional.empty();
        }
    }

    private static final class TooDense extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final class Collector implements HessianEntries {
        private final List<double[]> outer = new ArrayList<>();
        private final double[] diagonal = new double[scales.length];
        private double[] values = new double[pattern.columns().length];

        // The entries that the pattern has no place for.
        private int[] newRows = new int[0];
        private int[] newColumns = new int[0];
        private double[] newValues = new double[0];
        private int newCount;

        @Override
        public void add(int row, int column, double value) {
            int i = places[row];
            int j = places[column];
            if (i == j && i >= 0) {
                diagonal[i] += value;
            } else if (i >= 0 && j >= 0 && !store(i, j, value)) {
                keepAside(i, j, value);
            }
        }

        private boolean store(int i, int j, double value) {
            int entry = pattern.find(i, j);
            if (entry >= 0) {
                double scaled = value * scales[i] * scales[j];
                values[entry] += scaled;
                values[pattern.find(j, i)] += scaled;
            }
            return entry >= 0;
        }

        private void keepAside(int i, int j, double value) {
            if (newCount == newRows.length) {
                int length = 2 * newCount + scales.length;
                newRows = Arrays.copyOf(newRows, length);
                newColumns = Arrays.copyOf(newColumns, length);
                newValues = Arrays.copyOf(newValues, length);
            }
            newRows[newCount] = i;
            newColumns[newCount] = j;
            newValues[newCount++] = value;
            if (newCount >= NEW_A_ROW * (long) scales.length) {
                widen();
            }
        }

        @Override
        public void addOuter(double[] a, double[] b) {
            if (outer.size() == 2 * MOST_OUTER_TERMS) {
                throw new TooDense();
            }
            outer.add(scaled(a));
            outer.add(scaled(b));
        }

        private double[] scaled(double[] vector) {
            double[] kept = new double[scales.length];
            for (int i = 0; i < places.length; i++) {
                if (places[i] >= 0) {
                    kept[places[i]] = vector[i] * scales[places[i]];
                }
            }
            return kept;
        }

        SparseMatrix matrix() {
            if (newCount > 0) {
                widen();
            }
            for (int i = 0; i < diagonal.length; i++) {
                values[pattern.find(i, i)] = diagonal[i] * scales[i] * scales[i];
            }
            return new SparseMatrix(pattern, values);
        }

        private void widen() {
            Pattern old = pattern;
            double[] oldValues = values;
            int[] rows = Arrays.copyOf(newRows, newCount + old.columns().length / 2);
            int[] columns = Arrays.copyOf(newColumns, rows.length);
            int count = newCount;
            for (int i = 0; i < diagonal.length; i++) {
                for (int entry = old.start()[i]; old.columns()[entry] < i; entry++) {
                    rows[count] = i;
                    columns[count++] = old.columns()[entry];
                }
            }
            pattern = Pattern.ofPairs(diagonal.length, rows, columns, count);
            int entries = pattern.columns().length;
            if (entries > MOST_ENTRIES
                    || entries > Math.min(LONGEST_ROW, FULLEST_ROW * diagonal.length) * diagonal.length) {
                throw new TooDense();
            }
            values = new double[pattern.columns().length];
            for (int pair = 0; pair < newCount; pair++) {
                store(rows[pair], columns[pair], newValues[pair]);
            }
            for (int pair = newCount; pair < count; pair++) {
                double value = oldValues[old.find(rows[pair], columns[pair])];
                values[pattern.find(rows[pair], columns[pair])] = value;
                values[pattern.find(columns[pair], rows[pair])] = value;
            }
            newCount = 0;
        }
    }
}
