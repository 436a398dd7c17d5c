package io.saddlery.linalg.grid;

import io.saddlery.linalg.Cholesky;
import io.saddlery.linalg.Matrices;
import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;

/**
 * Moves fields towards others by a translation and a symmetry among them at once, with Gauss-Newton steps. Fields are
 * given as one series of {@link Waves} for each of their {@link Components}.
 */
final class Alignment {
    private static final int MOST_STEPS = 20;

    /** Steps end when the distance falls by less than this share. */
    private static final double LEAST_GAIN = 1e-4;

    /** Pairs that turn at different rates give several local minima, so the best turn is sought from many starts. */
    private static final int STARTS_PER_GENERATOR = 24;

    /** The starts span a whole turn of a pair that is this many times slower than the fastest. */
    private static final int SLOWEST_RATE = 6;

    /** Keeps a step finite along a stripe, and where two motions are the same. */
    private static final double DAMPING = 1e-11;

    private final Waves waves;
    private final List<double[][]> generators;
    private final List<double[][]> starts = new ArrayList<>();

    Alignment(Waves waves, List<double[][]> generators) {
        this.waves = waves;
        this.generators = generators;
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < STARTS_PER_GENERATOR * generators.size(); i++) {
            starts.add(exponential(random.doubles(generators.size(), 0, 2 * Math.PI * SLOWEST_RATE)
                    .toArray()));
        }
    }

    /** Whether b comes within the tolerance of a, near this shift. */
    boolean reaches(double[][] a, double[][] b, double[] cells, double tolerance) {
        double[][] moved = each(b, series -> waves.shifted(series, cells));
        if (!generators.isEmpty()) {
            moved = times(bestTurn(a, moved), moved);
        }
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[][] here = moved;
            double[][] gap = minus(a, here);
            double distance = Math.sqrt(dot(gap, gap));
            if (distance <= tolerance || !(distance < (1 - LEAST_GAIN) * before)) {
                return distance <= tolerance;
            }
            before = distance;
            List<double[][]> directions = new ArrayList<>();
            generators.forEach(generator -> directions.add(times(generator, here)));
            IntStream.range(0, waves.axes())
                    .forEach(axis -> directions.add(each(here, series -> waves.derivative(series, axis))));
            double[] amounts = leastSquares(directions, directions, gap);
            double[] shift = Arrays.copyOfRange(amounts, generators.size(), amounts.length);
            moved = each(
                    generators.isEmpty() ? here : times(exponential(amounts), here),
                    series -> waves.shifted(series, shift));
        }
        return false;
    }

    /** The symmetry G with the least |G b - a|, which depends only on the products of the components. */
    private double[][] bestTurn(double[][] a, double[][] b) {
        double[][] own = products(b, b);
        double[][] cross = products(a, b);
        double[][] best = starts.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (double[][] start : starts) {
            double[][] turn = start;
            double before = Double.POSITIVE_INFINITY;
            for (int step = 0; step < MOST_STEPS; step++) {
                double[][] here = turn;
                double[][] weighted = times(here, own);
                double misfit = dot(weighted, here) - 2 * dot(cross, here);
                if (!(misfit < before)) {
                    break;
                }
                before = misfit;
                if (misfit < least) {
                    least = misfit;
                    best = here;
                }
                turn = times(
                        exponential(leastSquares(
                                generators.stream()
                                        .map(generator -> times(generator, here))
                                        .toList(),
                                generators.stream()
                                        .map(generator -> times(generator, weighted))
                                        .toList(),
                                minus(cross, weighted))),
                        here);
            }
        }
        return best;
    }

    /** Solves the normal equations, given the directions both plain and multiplied by the metric. */
    private static double[] leastSquares(List<double[][]> directions, List<double[][]> weighted, double[][] gap) {
        int count = directions.size();
        double[][] normal = new double[count][count];
        double trace = 0;
        for (int j = 0; j < count; j++) {
            for (int k = 0; k <= j; k++) {
                normal[j][k] = dot(directions.get(j), weighted.get(k));
                normal[k][j] = normal[j][k];
            }
            trace += normal[j][j];
        }
        for (int j = 0; j < count; j++) {
            normal[j][j] += DAMPING * (normal[j][j] + LEAST_GAIN * trace);
        }
        try {
            return new Cholesky(normal)
                    .solve(directions.stream()
                            .mapToDouble(direction -> dot(direction, gap))
                            .toArray());
        } catch (NotFiniteException nothingMoves) {
            return new double[count];
        }
    }

    private double[][] exponential(double[] amounts) {
        int size = generators.get(0).length;
        double[][] sum = new double[size][size];
        for (int j = 0; j < generators.size(); j++) {
            for (int row = 0; row < size; row++) {
                Vectors.move(sum[row], amounts[j], generators.get(j)[row], sum[row]);
            }
        }
        // Scaling and squaring: below a norm of 2^-5, eight terms of the series reach round-off.
        int halvings = Math.max(0, Math.getExponent(Vectors.norm(Matrices.block(sum))) + 6);
        double[][] result = MatrixUtils.createRealIdentityMatrix(size).getData();
        for (int term = 8; term > 0; term--) {
            double factor = Math.scalb(1.0 / term, -halvings);
            result = each(times(sum, result), row -> Vectors.scaled(factor, row));
            for (int i = 0; i < size; i++) {
                result[i][i]++;
            }
        }
        for (int i = 0; i < halvings; i++) {
            result = times(result, result);
        }
        return result;
    }

    private static double[][] times(double[][] matrix, double[][] rows) {
        return each(matrix, weights -> Vectors.combination(Arrays.asList(rows), weights));
    }

    private static double[][] products(double[][] a, double[][] b) {
        return each(
                a,
                row -> Arrays.stream(b)
                        .mapToDouble(other -> Vectors.dot(row, other))
                        .toArray());
    }

    private static double[][] minus(double[][] a, double[][] b) {
        double[][] result = new double[a.length][];
        Arrays.setAll(result, i -> Vectors.plus(a[i], -1, b[i]));
        return result;
    }

    private static double dot(double[][] a, double[][] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += Vectors.dot(a[i], b[i]);
        }
        return sum;
    }

    private static double[][] each(double[][] rows, UnaryOperator<double[]> change) {
        double[][] result = new double[rows.length][];
        Arrays.setAll(result, i -> change.apply(rows[i]));
        return result;
    }
}
