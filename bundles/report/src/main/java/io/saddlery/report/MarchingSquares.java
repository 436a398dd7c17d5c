package io.saddlery.report;

import java.awt.geom.Path2D;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Outlines the part of a square grid that lies at or above a level. What is not finite lies outside. */
final class MarchingSquares {
    private final double[][] grid;
    private final double level;
    private final Map<Crossing, Crossing> next = new LinkedHashMap<>();

    private record Node(int i, int j) {}

    /** A grid line with one end in the region and one outside it. */
    private record Crossing(Node inside, Node outside) {}

    private MarchingSquares(double[][] grid, double level) {
        this.grid = grid;
        this.level = level;
    }

    /** Closed loops in the unit square, with the grid's first index along x. */
    static Path2D atLeast(double[][] grid, double level) {
        MarchingSquares squares = new MarchingSquares(grid, level);
        // A ring of cells beyond the grid closes the loops along its border.
        for (int i = -1; i < grid.length; i++) {
            for (int j = -1; j < grid.length; j++) {
                squares.link(new Node(i, j), new Node(i + 1, j), new Node(i + 1, j + 1), new Node(i, j + 1));
            }
        }
        return squares.loops();
    }

    /** Going round a cell, joins each place where the region is left to the place where it was last entered. */
    private void link(Node... corners) {
        for (int c = 0; c < 4; c++) {
            if (inside(corners[c]) && !inside(corners[(c + 1) % 4])) {
                int first = c;
                while (inside(corners[(first + 3) % 4])) {
                    first = (first + 3) % 4;
                }
                next.put(
                        new Crossing(corners[c], corners[(c + 1) % 4]),
                        new Crossing(corners[first], corners[(first + 3) % 4]));
            }
        }
    }

    private Path2D loops() {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        while (!next.isEmpty()) {
            Crossing first = next.keySet().iterator().next();
            path.moveTo(place(first, Node::i), place(first, Node::j));
            for (Crossing at = next.remove(first); at != null && !at.equals(first); at = next.remove(at)) {
                path.lineTo(place(at, Node::i), place(at, Node::j));
            }
            path.closePath();
        }
        return path;
    }

    private double place(Crossing crossing, ToDoubleFunction<Node> axis) {
        double high = value(crossing.inside());
        double low = value(crossing.outside());
        double share = Double.isFinite(low) ? (high - level) / (high - low) : 0;
        double from = axis.applyAsDouble(crossing.inside());
        return (from + share * (axis.applyAsDouble(crossing.outside()) - from)) / (grid.length - 1);
    }

    private boolean inside(Node node) {
        return Double.isFinite(value(node)) && value(node) >= level;
    }

    private double value(Node node) {
        boolean onGrid = Math.min(node.i(), node.j()) >= 0 && Math.max(node.i(), node.j()) < grid.length;
        return onGrid ? grid[node.i()][node.j()] : Double.NaN;
    }
}
