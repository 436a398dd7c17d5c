package io.saddlery.energies;

import io.saddlery.api.energy.Grid;
import io.saddlery.linalg.Vectors;
import io.saddlery.linalg.grid.Slope;
import java.util.List;
import java.util.stream.Stream;

/** Chooses the translations of a field on the periodic unit square that count as zero modes. */
final class GridShifts {
    // Root mean square of the slope. A flatter field is close to one that the shift leaves alone, and there the same
    // direction has real curvature, which a search must be free to follow.
    private static final double LEAST_SLOPE = 0.3;

    private GridShifts() {}

    /** The derivatives along the two principal axes of the pattern, without any that nearly vanish. */
    static List<double[]> of(double[] u, Grid grid) {
        int n = grid.axes().get(0).points();
        double[] across = Slope.of(grid, new double[1], 0, u).values();
        double[] down = Slope.of(grid, new double[1], 1, u).values();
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
