package io.saddlery.search;

import io.saddlery.api.solver.EigenProblem;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells a small eigenvalue from one that is small only because the point is not quite the stationary one.
 *
 * <p>Near the inflection of x^3, on a ring of minima or out on a plateau, the gradient falls below any tolerance while
 * the curvature keeps a sign that means nothing. Newton steps show it: a true eigenvalue settles, and a false one at
 * least halves each time.
 */
final class Degeneracy {
    private static final int WATCHED = 3;
    private static final int NEWTON_STEPS = 5;
    private static final double SETTLED = 0.2;
    private static final double SHRINKING = 0.62;
    // Towards the zero of x^p, each step is (p - 2) / (p - 1) of the last; along a fading tail they hardly shrink.
    private static final double FULL_STRIDE = 0.92;

    /**
     * The outcome.
     *
     * @param reading the spectrum at the point itself
     * @param signs -1, 0 or 1 for each of its eigenvalues
     * @param objection why there seems to be no stationary point here
     */
    record Finding(Reading reading, int[] signs, Optional<String> objection) {
        static Finding asRead(Reading reading) {
            int[] signs = new int[reading.count()];
            Arrays.setAll(signs, reading::sign);
            return new Finding(reading, signs, Optional.empty());
        }
    }

    private final EnergyObjective objective;
    private final SpectrumMeter meter;
    private final Blocks blocks;

    Degeneracy(EnergyObjective objective, SpectrumMeter meter) {
        this.objective = objective;
        this.meter = meter;
        blocks = objective.blocks;
    }

    Finding examine(WorkingPoint point, Reading first) {
        Reading reading = first;
        while (true) {
            Finding finding = follow(point, reading);
            int[] signs = finding.signs();
            boolean complete = signs.length == 0
                    || signs[signs.length - 1] > 0
                    || finding.objection().isPresent()
                    || reading.doubt().isPresent()
                    || signs.length >= meter.hessianAt(point).freeDimension();
            if (complete) {
                return finding;
            }
            // The highest pair measured turned out to be a zero, so there may be more.
            meter.want(signs.length + Math.max(2, signs.length / 2));
            reading = meter.read(point);
        }
    }

    private Finding follow(WorkingPoint start, Reading first) {
        if (start.gradientNorm == 0 || first.count() == 0) {
            return Finding.asRead(first);
        }
        WorkingPoint point = newtonStep(start, first);
        if (point == null || softestHaveSettled(point, first)) {
            return Finding.asRead(first);
        }
        double firstLength = Vectors.distance(start.position, point.position);
        double length = firstLength;
        int fullStrides = 0;
        Reading before = first;
        Reading now = meter.read(point);
        for (int step = 1; step < NEWTON_STEPS && !allSettled(before, now); step++) {
            WorkingPoint next = newtonStep(point, now);
            if (next == null) {
                break;
            }
            double stride = Vectors.distance(point.position, next.position);
            fullStrides += stride > FULL_STRIDE * length && stride > firstLength / 2 ? 1 : 0;
            length = stride;
            point = next;
            before = now;
            now = meter.read(point);
        }
        return classify(first, before, now, fullStrides > 0);
    }

    private static Finding classify(Reading first, Reading before, Reading now, boolean stillTravelling) {
        int[] signs = Finding.asRead(first).signs();
        boolean unsettled = false;
        for (int j = 0; j < Math.min(signs.length, Math.min(before.count(), now.count())); j++) {
            double earlier = before.pairs().values()[j];
            double later = now.pairs().values()[j];
            if (now.sign(j) == 0
                    || Math.abs(later) < SHRINKING * Math.abs(earlier)
                    || Math.abs(later) < 0.01 * Math.abs(first.pairs().values()[j])) {
                unsettled |= signs[j] != 0 && stillTravelling;
                signs[j] = 0;
            } else if (signs[j] != 0 && (now.sign(j) != signs[j] || !settled(earlier, later, now))) {
                unsettled = true;
            }
        }
        return new Finding(
                first,
                signs,
                unsettled
                        ? Optional.of(
                                "The gradient is small here, but Newton steps find no stationary point of this curvature nearby:"
                                        + " this is a plateau or a shoulder. Try a smaller `tolerance` or another start.")
                        : Optional.empty());
    }

    private static boolean allSettled(Reading before, Reading now) {
        for (int j = 0; j < Math.min(before.count(), now.count()); j++) {
            if (!settled(before.pairs().values()[j], now.pairs().values()[j], now)) {
                return false;
            }
        }
        return true;
    }

    private static boolean settled(double earlier, double later, Reading reading) {
        double threshold = reading.threshold();
        boolean vanished = Math.abs(earlier) > threshold && Math.abs(later) <= threshold;
        return !vanished && Math.abs(later - earlier) <= SETTLED * Math.abs(earlier) + threshold;
    }

    /** The cheap first look: one product for each of the few eigenvalues nearest zero. */
    private boolean softestHaveSettled(WorkingPoint moved, Reading reading) {
        double[] values = reading.pairs().values();
        EigenProblem hessian = meter.hessianAt(moved);
        double[] vector = blocks.allocate(1);
        double[] product = blocks.allocate(1);
        int below = -1;
        while (below + 1 < values.length && reading.sign(below + 1) < 0) {
            below++;
        }
        int above = below + 1;
        while (above < values.length && reading.sign(above) == 0) {
            above++;
        }
        for (int watched = 0; watched < WATCHED && (below >= 0 || above < values.length); watched++) {
            int j = below < 0 || (above < values.length && values[above] < -values[below]) ? above++ : below--;
            blocks.copy(reading.pairs().vectors(), j, vector, 0, 1);
            hessian.restrict(vector, 1);
            hessian.apply(vector, product, 1);
            if (!settled(values[j], blocks.dot(vector, product), reading)) {
                return false;
            }
        }
        return true;
    }

    /** Null if the step leaves the energy's domain. */
    private @Nullable WorkingPoint newtonStep(WorkingPoint from, Reading reading) {
        Eigenpairs pairs = reading.pairs();
        int m = reading.count();
        EigenProblem hessian = meter.hessianAt(from);
        double[] weights = new double[m];
        blocks.gram(pairs.vectors(), m, from.gradient, 1, weights);
        double softest = Double.POSITIVE_INFINITY;
        if (hessian.symmetric()) {
            for (int j = 0; j < m; j++) {
                weights[j] = reading.sign(j) == 0 ? 0 : -weights[j] / pairs.values()[j];
                softest = Math.min(softest, Math.abs(pairs.values()[j]));
            }
        } else {
            weights = FieldNewton.step(hessian, blocks, pairs, weights, reading.threshold());
        }
        WorkingPoint to = objective.newPoint();
        blocks.combine(pairs.vectors(), m, weights, 0, to.position, 1);
        // The gradient along stiff modes bends a symmetry's flat direction, but only ever a little.
        if (m < hessian.freeDimension() && !objective.costly && softest < 1e-3 * reading.scale()) {
            new ComplementSolver(hessian, blocks, pairs.vectors(), m).addNewtonStep(from.gradient, to.position);
        }
        blocks.add(1, from.position, to.position);
        return objective.evaluate(to) ? to : null;
    }
}
