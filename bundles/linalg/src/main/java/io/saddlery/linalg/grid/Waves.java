package io.saddlery.linalg.grid;

import io.saddlery.api.energy.Grid;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fourier series along some axes of a grid, through which a field is shifted by any fraction of a cell. A series holds a
 * real part for each node and then an imaginary one, scaled so that plain products are those of L2. Thread-safe.
 */
final class Waves {
    private final int nodes;
    private final double cellVolume;
    private final List<Line> lines;

    private record Line(int points, int stride, Fourier fourier) {
        int index(int node) {
            return node / stride % points;
        }

        /** The wave number per cell. */
        double wave(int k) {
            return 2 * Math.PI * (2 * k > points ? k - points : k) / points;
        }
    }

    Waves(Grid grid, int[] axes) {
        nodes = grid.nodes();
        cellVolume = grid.cellVolume();
        lines = IntStream.of(axes)
                .mapToObj(axis -> {
                    int points = grid.axes().get(axis).points();
                    return new Line(points, grid.stride(axis), new Fourier(points));
                })
                .toList();
    }

    int axes() {
        return lines.size();
    }

    double[] series(double[] values) {
        double cells = lines.stream().mapToDouble(Line::points).reduce(1, (a, b) -> a * b);
        double[] series = Arrays.copyOf(Vectors.scaled(Math.sqrt(cellVolume / cells), values), 2 * nodes);
        transform(series, 0, nodes);
        return series;
    }

    /** Whether the node has index 0 along every one of the axes; its coefficient is then a mean along them. */
    boolean holdsMean(int node) {
        for (Line line : lines) {
            if (line.index(node) != 0) {
                return false;
            }
        }
        return true;
    }

    /** The series of the field that has at each place the value from this many cells further on. */
    double[] shifted(double[] series, double[] cells) {
        double[] result = series.clone();
        for (int axis = 0; axis < lines.size(); axis++) {
            Line line = lines.get(axis);
            double by = cells[axis];
            multiply(
                    result,
                    line,
                    IntStream.range(0, line.points)
                            .mapToDouble(k -> Math.cos(line.wave(k) * by))
                            .toArray(),
                    IntStream.range(0, line.points)
                            .mapToDouble(k -> Math.sin(line.wave(k) * by))
                            .toArray());
        }
        return result;
    }

    /** The derivative of {@link #shifted} by one of the shifts. */
    double[] derivative(double[] series, int axis) {
        Line line = lines.get(axis);
        double[] result = series.clone();
        multiply(
                result,
                line,
                new double[line.points],
                IntStream.range(0, line.points).mapToDouble(line::wave).toArray());
        return result;
    }

    /** The product of a with b after each whole shift, at the node to which that shift takes node 0. */
    double[] correlation(double[] a, double[] b, boolean withMeans) {
        double[] cross = new double[2 * nodes];
        for (int k = 0; k < nodes; k++) {
            int at = onAxes(k);
            if (withMeans || at != 0) {
                cross[at] += a[k] * b[k] + a[nodes + k] * b[nodes + k];
                cross[nodes + at] += a[k] * b[nodes + k] - a[nodes + k] * b[k];
            }
        }
        transform(cross, nodes, 0);
        return Arrays.copyOf(cross, nodes);
    }

    /** The whole shifts at which a score, stored as {@link #correlation} is, has a local maximum. */
    IntStream peaks(double[] score) {
        return IntStream.range(0, nodes).filter(node -> onAxes(node) == node && isPeak(score, node));
    }

    /** The shift that takes node 0 to this node. */
    double[] cells(int node) {
        return lines.stream().mapToDouble(line -> line.index(node)).toArray();
    }

    private boolean isPeak(double[] score, int node) {
        for (Line line : lines) {
            int index = line.index(node);
            int ahead = node + ((index + 1) % line.points - index) * line.stride;
            int back = node + ((index + line.points - 1) % line.points - index) * line.stride;
            if (score[node] < Math.max(score[ahead], score[back])) {
                return false;
            }
        }
        return true;
    }

    private int onAxes(int node) {
        int at = 0;
        for (Line line : lines) {
            at += line.index(node) * line.stride;
        }
        return at;
    }

    private void multiply(double[] series, Line line, double[] real, double[] imaginary) {
        for (int at = 0; at < nodes; ) {
            for (int k = 0; k < line.points; k++) {
                for (int end = at + line.stride; at < end; at++) {
                    double product = series[at] * real[k] - series[nodes + at] * imaginary[k];
                    series[nodes + at] = series[at] * imaginary[k] + series[nodes + at] * real[k];
                    series[at] = product;
                }
            }
        }
    }

    /** In place. Swapping the places of the two parts gives the inverse, up to a factor. */
    private void transform(double[] series, int realAt, int imaginaryAt) {
        for (Line line : lines) {
            double[] real = new double[line.points];
            double[] imaginary = new double[line.points];
            for (int number = 0; number < nodes / line.points; number++) {
                int start = number / line.stride * line.stride * line.points + number % line.stride;
                for (int i = 0; i < line.points; i++) {
                    real[i] = series[realAt + start + i * line.stride];
                    imaginary[i] = series[imaginaryAt + start + i * line.stride];
                }
                line.fourier.forward(real, imaginary);
                for (int i = 0; i < line.points; i++) {
                    series[realAt + start + i * line.stride] = real[i];
                    series[imaginaryAt + start + i * line.stride] = imaginary[i];
                }
            }
        }
    }
}
