package io.saddlery.linalg.grid;

import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fields in a form on which every symmetry among them is a matrix. An angle becomes the two coordinates of a point on a
 * circle as long as its period, which keeps small distances. If anything else is shifted, a last component holds 1.
 */
final class Components {
    private final double[] periods;
    /** Each field's first component, and then the number of those that hold fields. */
    private final int[] first;

    private final boolean shifted;
    private final List<double[][]> generators;
    private final List<int[]> blocks;

    Components(double[] periods, List<Motion> motions) {
        this.periods = periods;
        first = new int[periods.length + 1];
        for (int f = 0; f < periods.length; f++) {
            first[f + 1] = first[f] + (periods[f] > 0 ? 2 : 1);
        }
        shifted = motions.stream()
                .anyMatch(motion ->
                        IntStream.range(0, periods.length).anyMatch(f -> periods[f] == 0 && motion.shift()[f] != 0));
        generators = motions.stream().map(this::generator).toList();
        blocks = joined(first[periods.length], generators);
    }

    int count() {
        return first[periods.length] + (shifted ? 1 : 0);
    }

    /** The matrices whose exponentials are the symmetries. */
    List<double[][]> generators() {
        return generators;
    }

    /** The sets of components that the symmetries turn into each other. */
    List<int[]> blocks() {
        return blocks;
    }

    /** Whether a symmetry adds a constant to a component of this block. */
    boolean shifted(int[] block) {
        return shifted
                && generators.stream()
                        .anyMatch(matrix -> IntStream.of(block).anyMatch(c -> matrix[c][count() - 1] != 0));
    }

    /** Each component's values at the nodes. */
    double[][] of(double[] u) {
        int nodes = u.length / periods.length;
        double[][] values = new double[count()][nodes];
        for (int f = 0; f < periods.length; f++) {
            int at = f * nodes;
            double radius = periods[f] / (2 * Math.PI);
            if (radius > 0) {
                Arrays.setAll(values[first[f]], i -> radius * Math.cos(u[at + i] / radius));
                Arrays.setAll(values[first[f] + 1], i -> radius * Math.sin(u[at + i] / radius));
            } else {
                System.arraycopy(u, at, values[first[f]], 0, nodes);
            }
        }
        if (shifted) {
            Arrays.fill(values[count() - 1], 1);
        }
        return values;
    }

    /** Scaled so that nothing turns faster than at the rate 1. */
    private double[][] generator(Motion motion) {
        double[][] matrix = new double[count()][count()];
        double fastest = motion.turns() ? 1 : 0;
        for (int f = 0; f < periods.length; f++) {
            for (int g = 0; g < periods.length; g++) {
                matrix[first[f]][first[g]] = motion.turn()[f][g];
            }
            if (periods[f] > 0) {
                double rate = 2 * Math.PI * motion.shift()[f] / periods[f];
                matrix[first[f] + 1][first[f]] = rate;
                matrix[first[f]][first[f] + 1] = -rate;
                fastest = Math.max(fastest, Math.abs(rate));
            } else if (shifted) {
                matrix[first[f]][count() - 1] = motion.shift()[f];
            }
        }
        double scale = fastest > 0 ? 1 / fastest : 1;
        return Arrays.stream(matrix).map(row -> Vectors.scaled(scale, row)).toArray(double[][]::new);
    }

    private static List<int[]> joined(int count, List<double[][]> generators) {
        int[] labels = IntStream.range(0, count).toArray();
        for (double[][] matrix : generators) {
            for (int c = 0; c < count; c++) {
                for (int other = 0; other < c; other++) {
                    int from = labels[c];
                    int to = matrix[c][other] != 0 ? labels[other] : from;
                    Arrays.setAll(labels, i -> labels[i] == from ? to : labels[i]);
                }
            }
        }
        return IntStream.of(labels)
                .distinct()
                .mapToObj(label -> IntStream.range(0, count)
                        .filter(c -> labels[c] == label)
                        .toArray())
                .toList();
    }
}
