package io.saddlery.search;

import io.saddlery.api.solver.EigenProblem;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells a small eigenvalue from one that is small only because the point is not quite the stationary one.
 *
 * <p>Near the inflection of x^3, on a ring of minima or out on a tail, the gradient falls below any tolerance while
 * the curvature keeps a sign that means nothing. Newton steps show it: a true eigenvalue settles, and a false one at
 * least halves each time.
 */
final class Degeneracy {
    private static final int WATCHED = 3;
    private static final int NEWTON_STEPS = 5;
    private static final double SETTLED = 0.2;
    private static final double SHRINKING = 0.62;

    /** One fall may be noise or a soft bend, so an eigenvalue vanishes only if it ends below this share of its first size. */
    private static final double SHRUNK = 0.1;

    // Towards the zero of x^p, each step is (p - 2) / (p - 1) of the last; along a fading tail they hardly shrink.
    private static final double FULL_STRIDE = 0.92;

    /** Towards a point that is not degenerate, Newton's steps and the slopes fall by more than this factor. */
    private static final double QUICK = 0.1;

    /** The cosine between steps that go the same way. */
    private static final double STRAIGHT = 0.9;

    /** Shares of the Hessian's size: a curvature that is tiny, and noise that is low enough to hide none that matters. */
    private static final double TINY = 1e-4;

    private static final double QUIET = 1e-6;

    /** A step of this share of the problem's length is round-off. */
    private static final double ROUND_OFF = 1e-12;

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
            meter.want(4 * signs.length);
            reading = meter.read(point);
        }
    }

    private Finding follow(WorkingPoint start, Reading first) {
        double[] move = newtonStep(start, first);
        double firstStride = Vectors.norm(move);
        WorkingPoint point = firstStride > 0 ? moved(start, move) : null;
        if (point == null || (hasLanded(start, point, first) && softestHaveSettled(start, point, first))) {
            return Finding.asRead(first, firstStride);
        }
        List<Reading> readings = new ArrayList<>(List.of(first, meter.read(point)));
        boolean travelling = false;
        boolean straight = true;
        for (int step = 1; step < NEWTON_STEPS; step++) {
            double[] before = move;
            move = newtonStep(point, readings.get(step));
            double last = Vectors.norm(before);
            double stride = Vectors.norm(move);
            boolean arrived = (stride <= QUICK * last || stride < ROUND_OFF * objective.length())
                    && allSettled(readings.get(step - 1), readings.get(step));
            WorkingPoint next = arrived ? null : moved(point, move);
            if (next == null) {
                straight = false;
                break;
            }
            travelling |= stride > FULL_STRIDE * last && stride > firstStride / 2;
            straight &= Vectors.dot(before, move) > STRAIGHT * last * stride;
            point = next;
            readings.add(meter.read(point));
        }
        return classify(readings, Vectors.distance(start.position, point.position), travelling, straight);
    }

    /** Whether one step has removed most of the distance, as it does unless some direction is degenerate. */
    private boolean hasLanded(WorkingPoint start, WorkingPoint moved, Reading reading) {
        EigenProblem hessian = meter.hessianAt(start);
        ToDoubleFunction<WorkingPoint> toGo =
                point -> NewtonStep.from(objective, hessian, point, reading, Double.POSITIVE_INFINITY)
                        .length();
        return objective.costly || toGo.applyAsDouble(moved) <= QUICK * toGo.applyAsDouble(start);
    }

    /** {@code travelling} says that the steps did not shrink, and {@code straight} that they kept on in one direction. */
    private Finding classify(List<Reading> readings, double distance, boolean travelling, boolean straight) {
        // Steps that noise sets wandering do not shrink either, but they go neither far nor straight.
        boolean leaving = travelling && (straight || distance > Verifier.NEAR * objective.length());
        Reading first = readings.get(0);
        int[] signs = first.signs();
        boolean fading = false;
        boolean unsettled = false;
        int count = readings.stream().mapToInt(Reading::count).min().orElseThrow();
        for (int j = 0; j < count; j++) {
            if (signs[j] != 0 && vanishes(readings, j)) {
                fading |= leaving;
                // A negative curvature this far from the point where it vanishes is no zero.
                unsettled |= signs[j] < 0 && distance > Verifier.NEAR * objective.length();
                signs[j] = 0;
            } else if (signs[j] != 0) {
                unsettled |= !holds(readings, j);
            }
        }
        Finding finding = new Finding(first, signs, distance, Verdict.Fault.NONE, Optional.empty());
        // Steps that keep on although no measured eigenvalue vanishes are following a mode that was not measured.
        boolean unexplained = straight && Arrays.equals(signs, first.signs());
        if (fading || (unexplained && leaving)) {
            return finding.with(Verdict.Fault.SPURIOUS, Plateau.OBJECTION);
        }
        return unsettled || unexplained
                ? Finding.asRead(first, distance)
                        .with(
                                Verdict.Fault.UNSETTLED,
                                "The gradient is small here, but Newton steps find no stationary point of this curvature nearby:"
                                        + " this is a plateau or a shoulder. Try a smaller `tolerance` or another start.")
                : finding;
    }

    /** Whether eigenvalue j has sunk into the round-off, or was still halving when the steps ended. */
    private static boolean vanishes(List<Reading> readings, int j) {
        double[] sizes = readings.stream()
                .mapToDouble(reading -> Math.abs(reading.pairs().values()[j]))
                .toArray();
        int last = sizes.length - 1;
        Reading end = readings.get(last);
        boolean sunk = end.sign(j) == 0 && end.doubt().isEmpty();
        boolean sinking =
                sizes[last] < SHRINKING * sizes[0] && sizes[last] < Math.min(3 * end.threshold(), QUIET * end.scale());
        return sunk || sinking || (sizes[last] < SHRUNK * sizes[0] && sizes[last] < SHRINKING * sizes[last - 1]);
    }

    /** Whether eigenvalue j has come to rest, and near enough to its first value for that to stand for it. */
    private static boolean holds(List<Reading> readings, int j) {
        int last = readings.size() - 1;
        double end = readings.get(last).pairs().values()[j];
        double ratio = end / readings.get(0).pairs().values()[j];
        return readings.get(last).sign(j) != 0
                && ratio > SHRINKING
                && ratio < 1 / SHRINKING
                && settled(readings.get(last - 1).pairs().values()[j], end);
    }

    private static boolean allSettled(Reading before, Reading now) {
        for (int j = 0; j < Math.min(before.count(), now.count()); j++) {
            if (before.sign(j) != now.sign(j)
                    || (now.sign(j) != 0
                            && !settled(before.pairs().values()[j], now.pairs().values()[j]))) {
                return false;
            }
        }
        return true;
    }

    private static boolean settled(double earlier, double later) {
        return Math.abs(later - earlier) <= SETTLED * Math.abs(earlier);
    }

    /** The cheap first look: one product for each of the few eigenvalues nearest zero. */
    private boolean softestHaveSettled(WorkingPoint start, WorkingPoint moved, Reading reading) {
        double[] values = reading.pairs().values();
        EigenProblem hessian = meter.hessianAt(moved);
        double[] vector = blocks.allocate(1);
        double[] product = blocks.allocate(1);
        return IntStream.range(0, values.length)
                .filter(j -> reading.sign(j) != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> Math.abs(values[j])))
                .limit(WATCHED)
                .allMatch(j -> {
                    blocks.copy(reading.pairs().vectors(), j, vector, 0, 1);
                    hessian.restrict(vector, 1);
                    hessian.apply(vector, product, 1);
                    return seemsSettled(
                            reading,
                            values[j],
                            blocks.dot(vector, product),
                            blocks.dot(vector, moved.gradient) / blocks.dot(vector, start.gradient));
                });
    }

    private boolean seemsSettled(Reading reading, double before, double after, double slopeLeft) {
        if (objective.costly) {
            // Another reading costs as much as the first, so only a clear fall towards zero calls for one.
            return Math.signum(before) * after > SHRINKING * Math.abs(before) - reading.threshold();
        }
        // In a curved valley, leaving its floor can make up for what a tiny curvature has lost. The slope still tells.
        return settled(before, after) && (Math.abs(before) > TINY * reading.scale() || !(Math.abs(slopeLeft) > QUICK));
    }

    /** The stiff modes of a costly energy are left out unless they are far from settled. */
    private double[] newtonStep(WorkingPoint from, Reading reading) {
        double negligible = objective.costly ? objective.length() / 4 : 0;
        return NewtonStep.from(objective, meter.hessianAt(from), from, reading, negligible)
                .move();
    }

    /** Null if the move leaves the energy's domain. */
    private @Nullable WorkingPoint moved(WorkingPoint from, double[] move) {
        WorkingPoint to = objective.newPoint();
        Vectors.move(from.position, 1, move, to.position);
        return objective.evaluate(to) ? to : null;
    }
}
