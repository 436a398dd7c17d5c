package io.saddlery.integrator.auto;

import io.saddlery.api.solver.AssembledHessian;
import io.saddlery.api.solver.Point;
import io.saddlery.api.solver.Walk;
import io.saddlery.integrator.Saved;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.sparse.ShiftInvert;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The exact Hessian, assembled and factored. A step is the dense model's within a few directions that hold Newton's step,
 * so the number of steps does not depend on a grid. The factors are kept for as long as they predict well.
 */
final class SparseModel implements CurvatureModel {
    /** A step with less than this error leaves the Hessian good for another. */
    private static final double STILL_GOOD = 0.15;
    /** Beyond this many negative eigenvalues too many, the lowest are too faint in the inverse at zero. */
    static final int FEW_TOO_MANY = 2;

    private final Walk walk;

    private final StepSpace space;
    private final BroydenSteps finish;
    private final Loyalty loyalty;

    private @Nullable ShiftInvert factors;
    // Where the factors were made; empty before the first.
    private double[] anchor = new double[0];
    private double lowestAtAnchor;
    private boolean rightIndex;
    private boolean definite;
    private int uphill;
    private boolean warm;
    private boolean spanned;
    private boolean limited;
    private boolean finishing;
    private double lastError;

    SparseModel(Walk walk, Blocks blocks) {
        this.walk = walk;

        space = new StepSpace(walk, blocks);
        finish = new BroydenSteps(blocks);
        loyalty = new Loyalty(blocks.length());
    }

    @Override
    public void reset(int directions, boolean guided) {
        uphill = directions;
        warm = guided;
        loyalty.share = 0;
        Arrays.fill(loyalty.lastStep, 0);
        discardFactors();
    }

    private void discardFactors() {
        factors = null;
        spanned = false;
        finish.clear();
    }

    private ShiftInvert factorAt(Point point) {
        AssembledHessian hessian = walk.objective()
                .assembledHessian(point)
                .orElseThrow(() -> new IllegalStateException("the Hessian has gained too many entries to be factored"));
        anchor = point.position().clone();

        ShiftInvert nearZero = ShiftInvert.nearZero(hessian);
        rightIndex = nearZero.inverse().below() == uphill;
        definite = nearZero.inverse().below() > uphill + FEW_TOO_MANY;
        return definite ? ShiftInvert.belowSpectrum(hessian, lowestAtAnchor) : nearZero;
    }

    @Override
    public boolean propose(double radius, double[] step) {
        finishing = finish.propose(radius, step);
        if (finishing) {
            return false;
        }
        if (finish.isUnderWay()) {
            discardFactors();
        }
        if (factors == null) {
            lowestAtAnchor = warm && uphill > 0 ? walk.curvatures()[0] : 0;
            factors = factorAt(walk.current());
        }
        if (!spanned) {
            space.span(factors, uphill, warm, definite, loyalty.share);
            spanned = true;
            warm = true;
        }
        limited = space.propose(radius, step);
        return limited;
    }

    @Override
    public double error(double[] step) {
        // Broyden's steps are short against the one before, and are judged by the one after.
        lastError = finishing ? (TrustRegion.GOOD + TrustRegion.POOR) / 2 : space.error(step);
        return lastError;
    }

    @Override
    public boolean learn(double[] step) {
        ShiftInvert held = Objects.requireNonNull(factors);
        spanned = false;
        loyalty.note(step);
        boolean newtonLike = finishing || (rightIndex && !limited);
        boolean kept =
                newtonLike ? finish.follow(held.inverse(), walk.trial(), step, walk.current()) : lastError < STILL_GOOD;
        if (!kept) {
            discardFactors();
        }
        return !rightIndex;
    }

    @Override
    public double topCurvature() {
        return Arrays.stream(walk.curvatures(), 0, uphill).max().orElse(Double.NEGATIVE_INFINITY);
    }

    /** A field that blows up is common, and each step of its fall costs a factorisation. */
    @Override
    public double deepestFall() {
        return 1e10;
    }

    @Override
    public void save(Map<String, double[]> arrays) {
        arrays.put("anchor", factors == null ? new double[0] : anchor.clone());
        arrays.put("sparse", new double[] {uphill, warm ? 1 : 0, lowestAtAnchor, loyalty.share});
        arrays.put("last-step", loyalty.lastStep.clone());
        finish.save(arrays);
    }

    @Override
    public void restore(Map<String, double[]> arrays) {
        double[] scalars = Saved.array(arrays, "sparse", 4);
        loyalty.share = scalars[3];
        Saved.copy(arrays, "last-step", loyalty.lastStep);
        uphill = (int) scalars[0];
        warm = scalars[1] > 0;
        lowestAtAnchor = scalars[2];
        finish.restore(arrays);
        if (Saved.array(arrays, "anchor").length > 0) {
            Point point = walk.objective().newPoint();
            Saved.copy(arrays, "anchor", point.position());
            walk.objective().evaluate(point);
            factors = factorAt(point);
        }
    }
}
