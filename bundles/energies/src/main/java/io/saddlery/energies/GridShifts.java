package io.saddlery.energies;

import io.saddlery.linalg.Vectors;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The directions in which a periodic field moves when it is translated. */
final class GridShifts {
    // Root mean square of the slope. A flatter field is close to one that the shift leaves alone, and there the same
    // direction has real curvature, which a search must be free to follow.
    private static final double LEAST_SLOPE = 0.3;

    private GridShifts() {}

    /** The derivatives along the two principal axes of the pattern, without any that nearly vanish. */
    static List<double[]> of(double[] u, int n) {
        double[] across = new double[n * n];
        double[] down = new double[n * n];
        int[] wrapped =
                IntStream.range(0, n + 6).map(i -> Math.floorMod(i - 3, n)).toArray();
        double[] sixthOrder = {45.0 / 60 * n, -9.0 / 60 * n, 1.0 / 60 * n};
        for (int row = 0; row < n; row++) {
            for (int reach = 1; reach <= 3; reach++) {
                int below = wrapped[row + 3 + reach] * n;
                int above = wrapped[row + 3 - reach] * n;
                double weight = sixthOrder[reach - 1];
                for (int i = 0, at = row * n; i < n; i++) {
                    across[at + i] += weight * (u[at + wrapped[i + 3 + reach]] - u[at + wrapped[i + 3 - reach]]);
                    down[at + i] += weight * (u[below + i] - u[above + i]);
                }
            }
        }
        double angle =
                0.5 * Math.atan2(2 * Vectors.dot(across, down), Vectors.dot(across, across) - Vectors.dot(down, down));
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (int i = 0; i < n * n; i++) {
            double first = cos * across[i] + sin * down[i];
            down[i] = cos * down[i] - sin * across[i];
            across[i] = first;
        }
        return Stream.of(across, down)
                .filter(mode -> Vectors.norm(mode) / n > LEAST_SLOPE)
                .toList();
    }
}
