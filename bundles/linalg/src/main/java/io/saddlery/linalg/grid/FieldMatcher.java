package io.saddlery.linalg.grid;

import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.Grid;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * When fields are the same in L2, after a translation by any fraction of a cell and a symmetry among them. The best
 * whole shifts come from the correlation, and an {@link Alignment} refines them.
 */
final class FieldMatcher implements Equivalence {
    private static final int MOST_CANDIDATES = 16;

    private final int nodes;
    private final double cellVolume;
    private final boolean movable;
    private final Components components;
    private final Waves waves;
    private final Alignment alignment;

    FieldMatcher(Grid grid, double[] periods, int[] axes, List<Motion> motions) {
        nodes = grid.nodes();
        cellVolume = grid.cellVolume();
        movable = axes.length + motions.size() > 0;
        components = new Components(periods, motions);
        waves = new Waves(grid, axes);
        alignment = new Alignment(waves, components.generators());
    }

    /** A mix of each block's mean and the spread round it, which tells u from -u as the norm would not. */
    @Override
    public double fingerprint(double[] u) {
        double[][] values = components.of(u);
        double sum = 0;
        double squaredWeights = 0;
        double weight = 1;
        for (int[] block : components.blocks()) {
            double[] means = new double[block.length];
            double squares = 0;
            for (int j = 0; j < block.length; j++) {
                means[j] = Arrays.stream(values[block[j]]).sum() / nodes;
                for (double value : values[block[j]]) {
                    squares += (value - means[j]) * (value - means[j]);
                }
            }
            double mean = components.shifted(block) ? 0 : block.length == 1 ? means[0] : Vectors.norm(means);
            sum += weight * (0.6 * mean + 0.8 * Math.sqrt(squares / nodes));
            squaredWeights += weight * weight;
            // Unequal weights tell fields apart that have changed places.
            weight *= 0.7;
        }
        return sum * Math.sqrt(cellVolume * nodes / squaredWeights);
    }

    @Override
    public boolean same(double[] first, double[] second, double tolerance) {
        double[][] a = components.of(first);
        double[][] b = components.of(second);
        double[] gaps = new double[a.length];
        Arrays.setAll(gaps, c -> Vectors.distance(a[c], b[c]));
        boolean near = Vectors.norm(gaps) * Math.sqrt(cellVolume) <= tolerance;
        if (near || !movable) {
            return near;
        }
        Arrays.setAll(a, c -> waves.series(a[c]));
        Arrays.setAll(b, c -> waves.series(b[c]));
        if (!(unavoidable(a, b) <= tolerance)) {
            return false;
        }
        double[] score = score(a, b);
        return waves.peaks(score)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -score[node]))
                .limit(MOST_CANDIDATES)
                .anyMatch(node -> alignment.reaches(a, b, waves.cells(node), tolerance));
    }

    /** No translation or rotation changes the size of a block's coefficient. */
    private double unavoidable(double[][] a, double[][] b) {
        double squares = 0;
        for (int[] block : components.blocks()) {
            boolean shifted = components.shifted(block);
            for (int k = 0; k < nodes; k++) {
                double gap = shifted && waves.holdsMean(k) ? 0 : size(a, block, k) - size(b, block, k);
                squares += gap * gap;
            }
        }
        return Math.sqrt(squares);
    }

    private double size(double[][] series, int[] block, int k) {
        double squares = 0;
        for (int c : block) {
            squares += series[c][k] * series[c][k] + series[c][nodes + k] * series[c][nodes + k];
        }
        return Math.sqrt(squares);
    }

    /** How well each whole shift fits. For a block that turns it is the size of all its correlations, which no turn changes. */
    private double[] score(double[][] a, double[][] b) {
        double[] score = new double[nodes];
        for (int[] block : components.blocks()) {
            double[] squares = new double[nodes];
            for (int c : block) {
                for (int other : block) {
                    double[] correlation = waves.correlation(a[c], b[other], !components.shifted(block));
                    if (block.length == 1) {
                        Vectors.move(score, 1, correlation, score);
                    } else {
                        Arrays.setAll(squares, k -> squares[k] + correlation[k] * correlation[k]);
                    }
                }
            }
            Arrays.setAll(score, k -> score[k] + Math.sqrt(squares[k]));
        }
        return score;
    }
}
