package io.saddlery.search;

import io.saddlery.api.energy.Fields;
import io.saddlery.linalg.DenseForm;
import io.saddlery.linalg.Vectors;
import io.saddlery.linalg.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Finds unknowns whose lengths differ widely, and the factors that stretch them to a common one. The factors give each row
 * of the Hessian the same size. They are powers of two, so that converting a position changes none of its digits.
 */
final class Balancer {
    /** Lengths within this ratio are left alone, since the user's own norm then means something. */
    private static final double UNEVEN = 16;

    private static final int MOST_GLANCES = 8;
    private static final int DENSE = 16;
    private static final int PROBES = 3;
    private static final int MOST_ROUNDS = 12;
    private static final double TRIAL_SHARE = 0.3;

    private final EnergyObjective objective;
    private final WorkingPoint point;
    private final int n;
    private final @Nullable SparseMatrix entries;
    private final RandomGenerator random = new SplittableRandom(1);

    Balancer(EnergyObjective objective, WorkingPoint point) {
        this.objective = objective;
        this.point = point;
        n = objective.dimension();
        entries = objective.mayBeStretched()
                ? objective
                        .sparsity
                        .at(point)
                        .map(known -> known.parts().sparse())
                        .orElse(null)
                : null;
    }

    /** The factor of each unknown, with 1 for the shortest; nothing if they are alike. */
    Optional<double[]> factors(Reach reach) {
        if (objective.energy instanceof Fields && objective.manifold == null) {
            return FieldUnits.lengths(objective, point).flatMap(lengths -> rounded(lengths, UNEVEN));
        }
        if (!objective.mayBeStretched() || !mayBeUneven(reach)) {
            return Optional.empty();
        }
        if (!objective.hasEnergy()) {
            LocalHessian jacobian = objective.hessian(point);
            jacobian.ignoreZeroModes();
            return rounded(FieldBalancer.lengths(point, DenseForm.of(jacobian).matrix()), UNEVEN * UNEVEN);
        }
        double[] factors = new double[n];
        Arrays.fill(factors, 1);
        double curvature = balanceRows(factors);
        if (Vectors.largest(factors, n) >= UNEVEN) {
            shortenOverstretched(factors, curvature, reach);
        }
        return rounded(factors, UNEVEN);
    }

    private static Optional<double[]> rounded(double[] lengths, double uneven) {
        double least = Arrays.stream(lengths).min().orElseThrow();
        double ratio = Vectors.largest(lengths, lengths.length) / least;
        return ratio >= uneven && Double.isFinite(ratio)
                ? Optional.of(Arrays.stream(lengths)
                        .map(length -> Math.scalb(1.0, Math.getExponent(Math.sqrt(2) * length / least)))
                        .toArray())
                : Optional.empty();
    }

    /** A long unknown has a small entry in every gradient and product. Those at hand are looked at first. */
    private boolean mayBeUneven(Reach reach) {
        BitSet small = new BitSet();
        small.set(0, n);
        if (reach.change().length > 0) {
            clearLarge(small, point.gradient);
            clearLarge(small, reach.change());
        }
        double[] product = new double[n];
        for (int glance = 0; glance < MOST_GLANCES && !small.isEmpty() && n > 2 && objective.hasEnergy(); glance++) {
            int before = small.cardinality();
            objective.hessian(point).apply(Vectors.gaussian(n, random), product, 1);
            clearLarge(small, product);
            if (small.cardinality() > before / 2 && (glance > 0 || n <= DENSE)) {
                break;
            }
        }
        return !small.isEmpty();
    }

    private void clearLarge(BitSet small, double[] entries) {
        double bound = Vectors.largest(entries, n) / (2 * UNEVEN);
        for (int i = small.nextSetBit(0); i >= 0; i = small.nextSetBit(i + 1)) {
            small.set(i, !(Math.abs(entries[i]) > bound));
        }
    }

    /** Ruiz's iteration. Returns the common size of the rows. */
    private double balanceRows(double[] factors) {
        double[] matrix = n <= DENSE ? DenseForm.of(objective.hessian(point)).matrix() : new double[0];
        double common = 0;
        double[] rows = new double[n];

        for (int round = 0; round < (n <= DENSE ? 10 * MOST_ROUNDS : MOST_ROUNDS); round++) {
            rows = n <= DENSE
                    ? rowsOf(matrix, factors)
                    : entries != null ? entries.rowNorms(factors) : sampledRows(factors, PROBES);
            common = Vectors.largest(rows, n);
            double spread =
                    common / Arrays.stream(rows).filter(row -> row > 0).min().orElse(common);
            // Sampled rows differ by chance alone, so the last round takes more samples.
            boolean last = n <= DENSE ? spread < 1.1 : spread < 10 * Math.cbrt(n);
            if (last && n > DENSE && entries == null && round > 0) {
                rows = sampledRows(factors, 2 * PROBES);
            }
            for (int i = 0; i < n; i++) {
                factors[i] *= rows[i] > 0 ? Math.sqrt(common / rows[i]) : 1;
            }
            if (last || !(common > 0)) {
                break;
            }
        }
        double least = Arrays.stream(factors).min().orElseThrow();
        for (int i = 0; i < n; i++) {
            // An unknown with a slope but no curvature may be of any length.
            factors[i] = rows[i] == 0 && point.gradient[i] != 0 ? 1e30 : factors[i] / least;
        }
        return common / (least * least);
    }

    private double[] rowsOf(double[] matrix, double[] factors) {
        double[] rows = new double[n];
        for (int at = 0; at < matrix.length; at++) {
            // Of two entries that should be equal, differences may have lost one in round-off.
            double entry = Math.max(Math.abs(matrix[at]), Math.abs(matrix[at % n * n + at / n]));
            rows[at % n] += Math.pow(factors[at % n] * entry * factors[at / n], 2);
        }
        return Arrays.stream(rows).map(Math::sqrt).toArray();
    }

    private double[] sampledRows(double[] factors, int probes) {
        EnergyObjective stretched = objective.stretched(factors);
        LocalHessian hessian = stretched.hessian(stretched.copyOf(objective, point));
        double[] rows = new double[n];
        double[] product = new double[n];
        for (int probe = 0; probe < probes; probe++) {
            hessian.apply(signs(), product, 1);
            Arrays.setAll(rows, i -> Math.hypot(rows[i], product[i] / Math.sqrt(probes)));
        }
        return rows;
    }

    private double[] signs() {
        double[] signs = new double[n];
        Arrays.setAll(signs, i -> random.nextBoolean() ? 1 : -1);
        return signs;
    }

    /**
     * A row may be small only here, as at an inflection. So each unknown is moved by its supposed length, and shortened
     * if its force then does far more work than those of the short unknowns do.
     */
    private void shortenOverstretched(double[] factors, double curvature, Reach reach) {
        double stride = TRIAL_SHARE * shortestLength(factors, reach) / Math.sqrt(n);
        double ordinary = curvature * stride;
        for (int i = 0; i < n; i++) {
            ordinary = Math.max(ordinary, factors[i] < UNEVEN ? factors[i] * Math.abs(point.gradient[i]) : 0);
        }
        for (int i = 0; i < n; i++) {
            factors[i] = Math.max(
                    1, Math.min(factors[i], 30 * ordinary / (Math.abs(point.gradient[i]) + Double.MIN_NORMAL)));
        }
        for (int round = 0; round < 2 * MOST_ROUNDS && Vectors.largest(factors, n) >= UNEVEN; round++) {
            double[] forces = forcesAfterMove(factors, stride);
            double worst = 0;
            double allowed = 10 * ordinary;
            for (int i = 0; i < n; i++) {
                worst = Math.max(worst, factors[i] > 1 ? forces[i] / allowed : 0);
            }
            if (worst <= 1) {
                return;
            }
            for (int i = 0; i < n; i++) {
                // One unknown that is far too long raises the forces on its neighbours too, but by less.
                if (forces[i] / allowed >= Math.sqrt(worst)) {
                    double cut = Double.isFinite(worst)
                            ? Math.cbrt(10 * forces[i] / allowed)
                            : Math.max(2, Math.pow(factors[i], 0.1));
                    factors[i] = Math.max(1, factors[i] / Math.min(1e3, cut));
                }
            }
        }
    }

    /** The reach was measured along a line that may have moved only long unknowns. */
    private double shortestLength(double[] factors, Reach reach) {
        double squares = reach.direction().length == 0 ? 1 : 0;
        for (int i = 0; i < reach.direction().length; i++) {
            squares += Math.pow(reach.direction()[i] / factors[i], 2);
        }
        return reach.length() * Math.sqrt(squares);
    }

    /** The change of the stretched gradient, on the worse side; infinite outside the energy's domain. */
    private double[] forcesAfterMove(double[] factors, double stride) {
        WorkingPoint probe = objective.newPoint();
        double[] signs = signs();
        double[] forces = new double[n];
        for (double side : new double[] {stride, -stride}) {
            Arrays.setAll(probe.position, i -> point.position[i] + side * signs[i] * factors[i]);
            boolean finite = objective.evaluate(probe);
            Arrays.setAll(
                    forces,
                    i -> finite
                            ? Math.max(forces[i], factors[i] * Math.abs(probe.gradient[i] - point.gradient[i]))
                            : Double.POSITIVE_INFINITY);
        }
        return forces;
    }
}
