package io.saddlery.linalg.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One thread's storage for fronts. Those at one place in the tree are alike in size, and take turns with one triangle. */
final class Triangles {
    private final List<double[][]> kept = new ArrayList<>();

    /** At least this many columns of zeros, of which column j has j + 1 rows. They serve until this place is asked for again. */
    double[][] zeros(int place, int size) {
        while (kept.size() <= place) {
            kept.add(new double[0][]);
        }
        double[][] columns = kept.get(place);
        int old = columns.length;
        if (old < size) {
            columns = Arrays.copyOf(columns, size);
            kept.set(place, columns);
        }
        for (int j = 0; j < size; j++) {
            if (j < old) {
                Arrays.fill(columns[j], 0);
            } else {
                columns[j] = new double[j + 1];
            }
        }
        return columns;
    }
}
