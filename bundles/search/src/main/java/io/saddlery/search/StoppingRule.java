package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Atomic;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.linalg.Vectors;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Says when a search has arrived. A tolerance from the user or the energy is always met. Without one, the gradient
 * must be negligible against the problem's own force: its curvature times its length.
 */
final class StoppingRule {
    /** The tolerance while the problem's force is in this range, as it is in the units that most people choose. */
    private static final double USUAL = 1e-8;

    private static final double WEAK = 1e-2;
    private static final double STRONG = 1e8;

    /** Outside that range, the tolerance as a share of the force. */
    private static final double SHARE = 1e-10;

    /** Once the curvature has faded to this share, the path is on a tail or near a degenerate point. Verification tells which. */
    private static final double FADED = 1e-6;

    private static final double SHARE_IF_FADED = 1e-11;
    private static final double ROUND_OFF = 1e-16;

    /** A step below this share of the length tells little of the curvature. */
    private static final double SHORT = 1e-4;

    private static final int MOST_TIGHTENINGS = 8;
    private static final int MOST_STEPS_AT_ROUND_OFF = 12;
    private static final double SHARE_IF_UNSETTLED = 0.15;
    private static final String SAVED = "stopping";

    private final OptionalDouble stated;
    private final OptionalDouble fmax;
    private double own = USUAL;
    private double tightened = Double.POSITIVE_INFINITY;
    private double stiffest;
    private double lookedAt;
    private int tightenings;
    private int stepsAtRoundOff;

    StoppingRule(Problem problem, SearchSettings settings) {
        fmax = settings.fmax();
        stated = settings.tolerance().isPresent() || fmax.isPresent()
                ? settings.tolerance()
                : problem.defaults().tolerance();
        if (fmax.isPresent() && !(problem.energy() instanceof Atomic)) {
            throw new InvalidInputException(
                    "`fmax` limits the force on an atom, but this energy is not one of atoms; use `tolerance`.");
        }
    }

    boolean isStated() {
        return stated.isPresent() || fmax.isPresent();
    }

    /** The tolerance for the norm of the working gradient at this point. */
    double tolerance(EnergyObjective objective, WorkingPoint point) {
        if (!isStated()) {
            return Math.max(Math.min(own, tightened), Double.MIN_NORMAL);
        }
        return Math.min(tightened, statedTolerance(objective, point));
    }

    /** Whether the gradient is within what was stated, although verification has asked for more. */
    boolean isMetAsStated(EnergyObjective objective, WorkingPoint point) {
        return isStated() && point.gradientNorm < statedTolerance(objective, point);
    }

    private double statedTolerance(EnergyObjective objective, WorkingPoint point) {
        double none = Double.POSITIVE_INFINITY;
        return Math.min(
                stated.isPresent() ? inNorm(stated.getAsDouble(), objective.plainGradientNorm(point), point) : none,
                fmax.isPresent() ? inNorm(fmax.getAsDouble(), objective.largestForce(point), point) : none);
    }

    /** The norm that the working gradient would have if it were scaled to bring {@code measure} to its limit. */
    private static double inNorm(double limit, double measure, WorkingPoint point) {
        return limit * (measure > 0 ? point.gradientNorm / measure : 1);
    }

    /** A small gradient at the start may only mean small units, so it costs one product to tell. */
    void begin(EnergyObjective objective, WorkingPoint point) {
        if (!isStated() && point.gradientNorm < USUAL && point.gradientNorm > 0) {
            double length = objective.length();
            double[] product = objective.blocks.allocate(1);
            objective
                    .hessian(point)
                    .applyUnrestricted(Vectors.unit(point.gradient).orElseThrow(), product, 1, 1);
            retune(Vectors.norm(product), length, point);
        }
        allowForRoundOff(objective, point);
    }

    /** On a fine grid, rounding the position to doubles alone leaves more than the usual tolerance. */
    private void allowForRoundOff(EnergyObjective objective, WorkingPoint point) {
        own = Math.max(own, objective.sparsity.roundOff(point));
    }

    /** Takes note of a step of an adaptive method, and returns whether round-off has kept it from the tolerance for long. */
    boolean isHeldByRoundOff(SearchWalk walk) {
        WorkingPoint now = walk.current();
        boolean held = walk.tolerance() > 0
                && now.gradientNorm >= walk.tolerance()
                && now.gradientNorm < walk.objective().sparsity.roundOff(now);
        stepsAtRoundOff = held ? stepsAtRoundOff + 1 : 0;
        return stepsAtRoundOff > MOST_STEPS_AT_ROUND_OFF;
    }

    /** Takes the curvature from the step just made. The short steps of a fixed method are looked at only now and then. */
    void observe(SearchWalk walk, boolean everyStep) {
        WorkingPoint now = walk.current();
        if (isStated() || (!everyStep && now.gradientNorm > lookedAt / 2 && now.gradientNorm < 2 * lookedAt)) {
            return;
        }
        lookedAt = now.gradientNorm;
        double moved = Vectors.distance(now.position, walk.trial().position());
        double curvature = Vectors.distance(now.gradient, walk.trial().gradient()) / moved;
        double length = walk.objective().knownLength().orElseGet(walk::distanceFromStart);
        // Noise or a kink makes a very short step look stiff.
        stiffest = moved > SHORT * length && curvature > stiffest ? curvature : stiffest;
        if (Double.isFinite(curvature)) {
            retune(stiffest > 0 ? Math.min(curvature, stiffest) : curvature, length, now);
        }
        allowForRoundOff(walk.objective(), now);
    }

    private void retune(double curvature, double length, WorkingPoint point) {

        double force = curvature * length;
        double faded = curvature < FADED * stiffest ? SHARE_IF_FADED * stiffest * length : 0;
        double roundOff = ROUND_OFF * stiffest * Vectors.norm(point.position);
        // The length is a rough figure, so the position's own size has a say in whether the usual tolerance is in
        // reach.
        double largest = Math.min(force, Math.max(force / 100, curvature * Vectors.norm(point.position)));
        own = force >= WEAK && largest <= STRONG
                ? Math.max(USUAL, ROUND_OFF * largest)
                : Math.max(SHARE * force, Math.max(faded, roundOff));
    }

    /** After verification found the point this many times too far off. Returns whether there is any use in going on. */
    boolean tighten(double gradientNorm, Verdict found) {
        // A few more steps of a costly search are cheaper than a doubt, and keep within a stated tolerance too.
        boolean unsettled = found.fault() == Verdict.Fault.UNSETTLED && found.objective().costly;
        if ((isStated() && !unsettled) || gradientNorm == 0 || tightenings++ >= MOST_TIGHTENINGS) {
            return false;
        }
        tightened = gradientNorm * (isStated() ? SHARE_IF_UNSETTLED : Math.max(1e-4, 0.01 / found.excess()));
        return true;
    }

    /** What one path has shown says nothing of the next. */
    void forget() {
        own = 0;
        stiffest = 0;
        tightened = Double.POSITIVE_INFINITY;
        tightenings = 0;
    }

    void save(Map<String, double[]> arrays) {
        arrays.put(SAVED, new double[] {own, tightened, stiffest, lookedAt, tightenings, stepsAtRoundOff});
    }

    void restore(Map<String, double[]> arrays) {
        double[] saved = arrays.get(SAVED);
        if (saved != null) {
            own = saved[0];
            tightened = saved[1];
            stiffest = saved[2];
            lookedAt = saved[3];
            tightenings = (int) saved[4];
            stepsAtRoundOff = saved.length > 5 ? (int) saved[5] : 0;
        }
    }
}
