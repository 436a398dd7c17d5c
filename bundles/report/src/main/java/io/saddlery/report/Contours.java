package io.saddlery.report;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.search.Problem;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Contour bands of an energy of two unknowns, or of a field's speed. The levels are quantiles of the picture, so that a steep
 * wall does not use up the colours.
 *
 * @param quantity what is drawn
 * @param bands from the lowest up, to be painted in this order; none if the energy is costly or fails
 */
record Contours(Window window, String quantity, List<Band> bands) {
    private static final int CELLS = 96;
    private static final int LEVELS = 18;

    /** The region of the unit square in which the quantity is at least the level. */
    record Band(double level, Color color, Path2D region) {}

    static Contours of(Problem problem, Window window) {
        boolean field = problem.energy() instanceof VectorField;
        boolean callable = !problem.defaults().costly()
                && problem.plugin().map(Plugin::available).orElse(true);
        double[][] grid = callable ? sample(problem.energy(), window, field) : new double[0][];
        double[] sorted = Arrays.stream(grid)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double[] levels = IntStream.range(0, sorted.length == 0 ? 0 : LEVELS)
                .mapToDouble(i -> sorted[(int) (sorted.length * Math.pow((double) i / LEVELS, 1.5))])
                .distinct()
                .toArray();
        List<Band> bands = IntStream.range(0, levels.length)
                .mapToObj(i -> new Band(
                        levels[i],
                        Palette.ramp(i / Math.max(1.0, levels.length - 1)),
                        MarchingSquares.atLeast(grid, levels[i])))
                .toList();
        return new Contours(window, field ? "speed |F|" : "energy", bands);
    }

    /** The significant digits that tell the levels apart. */
    int digits() {
        double first = bands.get(0).level();
        double last = bands.get(bands.size() - 1).level();
        return (int) Math.max(3, Math.min(12, 3 + Math.log10(Math.abs(first) / (last - first))));
    }

    private static double[][] sample(Energy shared, Window window, boolean field) {
        double[][] grid = new double[CELLS + 1][CELLS + 1];
        double[] gradient = new double[2];
        try {
            Energy energy = shared.forSearch(1);
            for (int i = 0; i <= CELLS; i++) {
                for (int j = 0; j <= CELLS; j++) {
                    double[] x = {
                        window.left() + window.width() * i / CELLS, window.bottom() + window.height() * j / CELLS
                    };
                    double value = energy.evaluate(x, gradient);
                    grid[i][j] = field ? Math.hypot(gradient[0], gradient[1]) : value;
                }
            }
            return grid;
        } catch (RuntimeException | LinkageError | AssertionError e) {
            // The picture reaches where no search went, and a plug-in that fails there must not cost the report.
            return new double[0][];
        }
    }
}
