package io.saddlery.linalg.grid;

import io.saddlery.linalg.Vectors;
import io.saddlery.linalg.grid.Sampler.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Finds the continuous symmetries among fields. Each sample gives one linear equation g.(A u + b) = 0 for the entries of
 * A and b, scaled so that its round-off is below 1. The symmetries are the null space.
 */
final class MotionFinder {
    /** The null space is final once this many rounds of samples in a row have left it as it was. */
    private static final int QUIET_ROUNDS = 2;

    /** A smaller entry of a unit null vector is error, which a weakly broken symmetry beside it magnifies. */
    private static final double NEGLIGIBLE = 1e-5;

    private final int fields;
    /** The places of A's unknown entries, which come before those of b. Angles are only shifted. */
    private final List<Pair> pairs = new ArrayList<>();

    private final List<double[]> equations = new ArrayList<>();

    private record Pair(int row, int column) {}

    private MotionFinder(double[] periods) {
        fields = periods.length;
        for (int f = 0; f < fields; f++) {
            for (int g = 0; g < f; g++) {
                if (periods[f] == 0 && periods[g] == 0) {
                    pairs.add(new Pair(f, g));
                }
            }
        }
    }

    static List<Motion> find(double[] periods, List<Sampler> functions) {
        return new MotionFinder(periods).find(functions);
    }

    private List<Motion> find(List<Sampler> functions) {
        functions.get(0).glance().ifPresent(sample -> equations.add(equation(sample)));
        List<double[]> basis = nullSpace();
        for (Sampler function : functions) {
            for (int quiet = 0; quiet < QUIET_ROUNDS && !basis.isEmpty(); ) {
                List<Sample> samples = function.next();
                if (samples.isEmpty()) {
                    return List.of();
                }
                samples.forEach(sample -> equations.add(equation(sample)));
                int before = basis.size();
                basis = nullSpace();
                quiet = basis.size() < before ? 0 : quiet + 1;
            }
        }
        return echelon(basis).stream().map(this::motion).toList();
    }

    private double[] equation(Sample sample) {
        double[] u = sample.point();
        double[] gradient = sample.gradient();
        int nodes = u.length / fields;
        double[] row = new double[pairs.size() + fields];
        for (int j = 0; j < pairs.size(); j++) {
            int f = pairs.get(j).row * nodes;
            int g = pairs.get(j).column * nodes;
            // A stream's sum is compensated, so its error does not grow with the grid.
            row[j] = IntStream.range(0, nodes)
                    .mapToDouble(i -> gradient[f + i] * u[g + i] - gradient[g + i] * u[f + i])
                    .sum();
        }
        for (int f = 0; f < fields; f++) {
            row[pairs.size() + f] =
                    Arrays.stream(gradient, f * nodes, (f + 1) * nodes).sum();
        }
        double error = Arrays.stream(sample.error()).sum() * Math.max(1, Vectors.largest(u, u.length));
        return Arrays.stream(row).map(entry -> error > 0 ? entry / error : 0).toArray();
    }

    private List<double[]> nullSpace() {
        int unknowns = pairs.size() + fields;
        double[][] rows = new double[Math.max(unknowns, equations.size())][];
        Arrays.setAll(rows, i -> i < equations.size() ? equations.get(i) : new double[unknowns]);
        SingularValueDecomposition svd = new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows));
        double[] sizes = svd.getSingularValues();
        return IntStream.range(0, unknowns)
                .filter(j -> sizes[j] <= Math.sqrt(rows.length))
                .mapToObj(j -> svd.getV().getColumn(j))
                .toList();
    }

    /** The reduced row echelon form, which parts separate rotations from each other and from the plain shifts. */
    private List<double[]> echelon(List<double[]> basis) {
        List<double[]> left = new ArrayList<>(basis);
        List<double[]> done = new ArrayList<>();
        for (int j = 0; j < pairs.size() + fields && !left.isEmpty(); j++) {
            int column = j;
            left.sort(Comparator.comparingDouble(row -> -Math.abs(row[column])));
            if (Math.abs(left.get(0)[column]) > NEGLIGIBLE) {
                double[] pivot = Vectors.scaled(1 / left.get(0)[column], left.remove(0));
                left.forEach(row -> Vectors.move(row, -row[column], pivot, row));
                done.forEach(row -> Vectors.move(row, -row[column], pivot, row));
                done.add(pivot);
            }
        }
        return done;
    }

    /** Scaled so that the largest entry of A is 1, or for a plain shift that of b. */
    private Motion motion(double[] vector) {
        double[] entries = Arrays.stream(vector)
                .map(entry -> Math.abs(entry) > NEGLIGIBLE ? entry : 0)
                .toArray();
        double rate = Vectors.largest(entries, pairs.size());
        entries = Vectors.scaled(1 / (rate > 0 ? rate : Vectors.largest(entries, entries.length)), entries);
        double[][] turn = new double[fields][fields];
        for (int j = 0; j < pairs.size(); j++) {
            turn[pairs.get(j).row][pairs.get(j).column] = entries[j];
            turn[pairs.get(j).column][pairs.get(j).row] = -entries[j];
        }
        return new Motion(turn, Arrays.copyOfRange(entries, pairs.size(), entries.length));
    }
}
