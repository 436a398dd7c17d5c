package io.saddlery.path.model;

import io.saddlery.api.energy.Chart;
import io.saddlery.linalg.ChartPoint;
import io.saddlery.linalg.Vectors;
import java.util.stream.IntStream;

/** A point seen in a chart, with nothing dense, so that it suits any number of unknowns. */
final class Lift {
    private static final double SOLVED = 1e-5;
    private static final int MOST_ITERATIONS = 500;
    private static final int MOST_CORRECTIONS = 6;

    final ChartPoint coordinates;
    private final Chart chart;
    private final double[] position;

    Lift(Chart chart, double[] position) {
        this.chart = chart;
        this.position = position;
        coordinates = new ChartPoint(chart, position);
    }

    /** The unknowns themselves, for an energy that offers no better. */
    static Chart plainChart() {
        return x -> IntStream.range(0, x.length)
                .mapToObj(i -> new Chart.Coordinate(x[i], new int[] {i}, new double[] {1}))
                .toList();
    }

    /** The gradient by the coordinates that gives this gradient by the unknowns. */
    double[] inChart(double[] gradient) {
        return coordinates.times(solve(gradient));
    }

    /** Where a move ends that sets out along a tangent and keeps straight in the coordinates, as nearly as they can. */
    double[] after(double[] tangent) {
        double[] wanted = coordinates.times(tangent);
        double[] x = Vectors.plus(position, 1, tangent);
        double[] best = x;
        double least = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_CORRECTIONS; round++) {
            Lift there = new Lift(chart, x);
            double[] missed = Vectors.plus(wanted, -1, there.coordinates.since(coordinates));
            if (!(Vectors.norm(missed) < least)) {
                break;
            }
            least = Vectors.norm(missed);
            best = x;
            x = Vectors.plus(x, 1, there.solve(there.coordinates.transposeTimes(missed)));
        }
        return best;
    }

    /** Solves B'B x = b by conjugate gradients. */
    private double[] solve(double[] b) {
        double[] x = new double[b.length];
        double[] product = new double[b.length];
        double[] rest = b.clone();
        double[] direction = b;
        double squares = Vectors.dot(b, b);
        double enough = SOLVED * SOLVED * squares;
        for (int step = 0; step < MOST_ITERATIONS && squares > enough; step++) {
            coordinates.apply(direction, product, 1);
            double share = squares / Vectors.dot(direction, product);
            Vectors.move(x, share, direction, x);
            Vectors.move(rest, -share, product, rest);
            double before = squares;
            squares = Vectors.dot(rest, rest);
            direction = Vectors.plus(rest, squares / before, direction);
        }
        return x;
    }

    /** The mean of the diagonal of B'B. */
    double meanStiffness() {
        return chart.at(position).stream()
                        .mapToDouble(row -> Vectors.dot(row.slopes(), row.slopes()))
                        .sum()
                / position.length;
    }
}
