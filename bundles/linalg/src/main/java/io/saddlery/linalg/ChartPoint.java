package io.saddlery.linalg;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Chart;
import java.util.Arrays;
import java.util.List;

/** A chart's coordinates q at one point, with the sparse matrix B of their derivatives. As an operator it is B'B. */
public final class ChartPoint implements LinearOperator {
    private final List<Chart.Coordinate> rows;
    private final int n;

    public ChartPoint(Chart chart, double[] x) {
        rows = chart.at(x);
        n = x.length;
    }

    /** The change of q from {@code origin} to here. */
    public double[] since(ChartPoint origin) {
        double[] change = new double[rows.size()];
        Arrays.setAll(change, i -> rows.get(i).value() - origin.rows.get(i).value());
        return change;
    }

    /** B v. */
    public double[] times(double[] move) {
        double[] change = new double[rows.size()];
        Arrays.setAll(change, i -> dot(rows.get(i), move, 0));
        return change;
    }

    /** B' w. */
    public double[] transposeTimes(double[] weights) {
        double[] sum = new double[n];
        for (int i = 0; i < weights.length; i++) {
            add(weights[i], rows.get(i), sum, 0);
        }
        return sum;
    }

    /** B' times the B of another point of the same chart. */
    public double[][] transposeTimes(ChartPoint other) {
        double[][] product = new double[n][n];
        for (int i = 0; i < rows.size(); i++) {
            Chart.Coordinate row = rows.get(i);
            for (int at = 0; at < row.slopes().length; at++) {
                add(row.slopes()[at], other.rows.get(i), product[row.unknowns()[at]], 0);
            }
        }
        return product;
    }

    @Override
    public void apply(double[] block, double[] result, int count) {
        Arrays.fill(result, 0, count * n, 0);
        for (int from = 0; from < count * n; from += n) {
            for (Chart.Coordinate row : rows) {
                add(dot(row, block, from), row, result, from);
            }
        }
    }

    private static double dot(Chart.Coordinate row, double[] vector, int from) {
        int[] unknowns = row.unknowns();
        double[] slopes = row.slopes();
        double sum = 0;
        for (int at = 0; at < slopes.length; at++) {
            sum += slopes[at] * vector[from + unknowns[at]];
        }
        return sum;
    }

    private static void add(double weight, Chart.Coordinate row, double[] vector, int from) {
        int[] unknowns = row.unknowns();
        double[] slopes = row.slopes();
        for (int at = 0; at < slopes.length; at++) {
            vector[from + unknowns[at]] += weight * slopes[at];
        }
    }
}
