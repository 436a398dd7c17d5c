package io.saddlery.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The relative lengths of a field's unknowns: those that give each row of its Jacobian the size of its column. */
final class FieldBalancer {
    private static final int SWEEPS = 30;

    private FieldBalancer() {}

    /** Osborne's iteration. Unknowns that are coupled one way or not at all keep the size that they have at the point. */
    static double[] lengths(WorkingPoint point, double[] jacobian) {
        int n = point.position.length;
        double[] lengths = sizes(point, jacobian);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < n; i++) {
                double row = 0;
                double column = 0;
                for (int j = 0; j < n; j++) {
                    row += j == i ? 0 : Math.abs(jacobian[j * n + i]) * lengths[j];
                    column += j == i ? 0 : Math.abs(jacobian[i * n + j]) / lengths[j];
                }
                lengths[i] = row > 0 && column > 0 ? Math.sqrt(row / column) : lengths[i];
            }
        }
        return lengths;
    }

    /** Each unknown's value, or how far it moves in the field's shortest time if that is more. */
    private static double[] sizes(WorkingPoint point, double[] jacobian) {
        int n = point.position.length;
        double rate = IntStream.range(0, n * n)
                .mapToDouble(at -> Math.sqrt(Math.abs(jacobian[at] * jacobian[at % n * n + at / n])))
                .max()
                .orElseThrow();
        double[] sizes = new double[n];
        Arrays.setAll(
                sizes, i -> Math.max(Math.abs(point.position[i]), rate > 0 ? Math.abs(point.gradient[i]) / rate : 0));
        double typical = Math.exp(Arrays.stream(sizes)
                .filter(size -> size > 0)
                .map(Math::log)
                .average()
                .orElse(0));
        return Arrays.stream(sizes).map(size -> size > 0 ? size : typical).toArray();
    }
}
