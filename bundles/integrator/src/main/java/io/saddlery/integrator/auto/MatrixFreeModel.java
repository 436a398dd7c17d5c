package io.saddlery.integrator.auto;

import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Blocks;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A model in O(dk) memory: measured curvatures uphill, limited-memory BFGS downhill, and the measured coupling between
 * them. The uphill directions are measured again only when a step shows that they have gone stale.
 */
final class MatrixFreeModel implements CurvatureModel {
    // The change of HV, relative to the curvatures, at which V is measured again.
    private static final double STALE = 0.5;
    // Where two negative curvatures cross, swapping directions at once would make the walk circle the crossing.
    private static final double CLEARLY_SOFTER = 1.5;
    private static final double STIFFER = 3;
    private static final double BURIED = 0.05;

    private final Walk walk;
    private final Blocks blocks;
    private final UphillSpace uphill;
    private final SecantMemory memory;
    private final Consumer<double[]> preconditioner = this::precondition;
    private final BiConsumer<double[], double[]> deflation;
    private final double[] slopes;
    private final double[] coupled;
    private final double[] stiffened;
    private final double[] climb;
    private final double[] predicted;
    private final double[] pull;
    private final double[] descent;
    private final double[] scratch;
    private EigenProblem hessian;
    private double expected;
    private double predictedDescentSlope;
    private double staleness;

    MatrixFreeModel(Walk walk, Blocks blocks) {
        this.walk = walk;
        this.blocks = blocks;
        uphill = new UphillSpace(walk, blocks);
        deflation = uphill::deflatePair;
        memory = new SecantMemory(blocks);
        slopes = new double[walk.index()];
        coupled = new double[walk.index()];
        stiffened = new double[walk.index()];
        climb = new double[walk.index()];
        predicted = new double[walk.index()];
        pull = blocks.allocate(1);
        descent = blocks.allocate(1);
        scratch = blocks.allocate(1);
        hessian = walk.objective().hessian(walk.current());
    }

    @Override
    public void reset(int directions, boolean guided) {
        hessian = walk.objective().hessian(walk.current());
        memory.clear();
        staleness = STALE;
        uphill.use(directions);
        uphill.measure(hessian, guided, true, null);
    }

    private void precondition(double[] vector) {
        hessian.precondition(vector, 1);
        uphill.deflate(vector);
    }

    @Override
    public boolean propose(double radius, double[] step) {
        int k = uphill.count();
        double[] curvatures = walk.curvatures();
        blocks.gram(walk.directions(), k, walk.current().gradient(), 1, slopes);
        blocks.copy(walk.current().gradient(), 0, pull, 0, 1);
        hessian.restrict(pull, 1);
        uphill.deflate(pull);
        if (!memory.hasScale()) {
            measureScale(radius);
        }
        solveDownhill(pull, descent);
        blocks.gram(uphill.residuals(), k, descent, 1, coupled);
        double share = Math.min(1, radius / blocks.norm(descent, 0));
        for (int i = 0; i < k; i++) {
            coupled[i] = slopes[i] + (curvatures[i] < 0 ? share * coupled[i] : 0);
        }
        stiffenClimb();
        boolean limited = Damping.fit(coupled, stiffened, k, radius, climb);
        Damping.holdBackConvexClimb(slopes, curvatures, k, walk.current().gradientNorm(), climb);
        if (k > 0) {
            addResponseToClimb(step);
        }
        hessian.restrict(descent, 1);
        uphill.deflate(descent);
        share = Math.min(1, radius / blocks.norm(descent, 0));
        blocks.scale(share, descent, 0);
        forecast(share);
        blocks.combine(walk.directions(), k, climb, 0, step, 1);
        blocks.add(1, descent, step);
        return limited || share < 1;
    }

    /** As {@link Damping#stiffenSoftModes}, but only as far as the last step has shown the curvatures to change. */
    private void stiffenClimb() {
        double slope = blocks.norm(pull, 0);
        double downhill = slope / blocks.norm(descent, 0);
        double extra = (staleness < STALE ? staleness / STALE : 1) * slope / walk.length();
        for (int i = 0; i < uphill.count(); i++) {
            double own = Math.abs(walk.curvatures()[i]);
            stiffened[i] = own + (downhill > STIFFER * own ? extra : 0);
        }
    }

    /** Climbing changes the downhill gradient by R a, and following that change makes the ridge curve down faster. */
    private void addResponseToClimb(double[] response) {
        int k = uphill.count();
        blocks.combine(uphill.residuals(), k, climb, 0, scratch, 1);
        solveDownhill(scratch, response);
        double own = 0;
        for (int i = 0; i < k; i++) {
            own += Math.abs(walk.curvatures()[i]) * climb[i] * climb[i];
        }
        double factor = own > 0 && uphill.topCurvature() < 0 ? own / (own - blocks.dot(scratch, response)) : 1;
        for (int i = 0; i < k; i++) {
            climb[i] *= factor;
        }
        blocks.add(factor, scratch, pull);
        blocks.add(factor, response, descent);
    }

    private void solveDownhill(double[] gradient, double[] step) {
        blocks.add(-1, gradient, 0, 0, step, 0);
        memory.solve(step, preconditioner);
    }

    private void measureScale(double radius) {
        blocks.copy(pull, 0, descent, 0, 1);
        precondition(descent);
        double length = blocks.norm(descent, 0);
        if (length > 0) {
            blocks.scale(1 / length, descent, 0);
            hessian.apply(descent, scratch, 1);
            uphill.deflate(scratch);
            memory.scale(radius / length);
            remember(descent, scratch);
        }
    }

    private void forecast(double share) {
        int k = uphill.count();
        double slope = blocks.dot(descent, pull);
        expected = Math.abs((1 - share / 2) * slope);
        predictedDescentSlope = (1 - share) * slope;
        blocks.gram(uphill.residuals(), k, descent, 1, predicted);
        for (int i = 0; i < k; i++) {
            double bend = walk.curvatures()[i] * climb[i];
            expected += Math.abs(climb[i] * (slopes[i] + 0.5 * bend));
            predicted[i] += slopes[i] + bend;
        }
    }

    @Override
    public double error(double[] step) {
        int k = uphill.count();
        blocks.gram(walk.directions(), k, walk.trial().gradient(), 1, coupled);
        double upError = 0;
        double missed = 0;
        for (int i = 0; i < k; i++) {
            upError += climb[i] * (coupled[i] - predicted[i]);
            missed = Math.max(missed, Math.abs((coupled[i] - predicted[i]) / walk.curvatures()[i]));
        }
        // V'y = (HV)'s, so this is a free look at how much HV has changed, relative to the curvatures.
        staleness = missed / blocks.norm(step, 0);
        double downError = blocks.dot(descent, walk.trial().gradient()) - predictedDescentSlope;
        return new Forecast(expected, Math.abs(upError) + Math.abs(downError)).error(walk, blocks, step);
    }

    @Override
    public boolean learn(double[] step) {
        hessian = walk.objective().hessian(walk.current());
        blocks.copy(walk.current().gradient(), 0, pull, 0, 1);
        blocks.add(-1, walk.trial().gradient(), pull);
        hessian.restrict(pull, 1);
        hessian.restrict(step, 1);
        uphill.follow(hessian);
        blocks.copy(step, 0, descent, 0, 1);
        blocks.copy(pull, 0, scratch, 0, 1);
        uphill.deflatePair(descent, scratch);
        double length = blocks.norm(descent, 0);
        boolean softer = length > 0
                && blocks.dot(descent, scratch) < CLEARLY_SOFTER * Math.min(0, uphill.topCurvature()) * length * length;
        boolean masked = length > BURIED * blocks.norm(step, 0)
                && uphill.sharpenIfMasking(descent, blocks.dot(descent, scratch));
        boolean stale = softer || masked || staleness > STALE || uphill.topCurvature() >= 0;
        if (stale) {
            uphill.measure(hessian, true, false, softer || masked ? descent : null);
            memory.rewrite(deflation);
            blocks.copy(step, 0, descent, 0, 1);
            blocks.copy(pull, 0, scratch, 0, 1);
            uphill.deflatePair(descent, scratch);
        }
        // When the step was nearly all uphill, its downhill part is buried in the error of R.
        if (blocks.norm(descent, 0) > BURIED * blocks.norm(step, 0)) {
            remember(descent, scratch);
        }
        return stale;
    }

    /** Overwrites {@code change}. Without positive curvature there is no minimum along the step, so later ones go further. */
    private void remember(double[] step, double[] change) {
        double curvature = blocks.dot(step, change);
        if (curvature > 1e-8 * blocks.norm(step, 0) * blocks.norm(change, 0)) {
            memory.add(step, change);
            blocks.copy(change, 0, step, 0, 1);
            precondition(change);
            memory.scale(curvature / blocks.dot(step, change));
        } else {
            memory.scale(2 * memory.scale());
        }
    }

    @Override
    public double topCurvature() {
        return uphill.topCurvature();
    }

    @Override
    public double[] lasting() {
        return new double[] {uphill.effort};
    }

    @Override
    public void restoreLasting(double[] saved) {
        uphill.effort = (int) saved[0];
    }

    @Override
    public void save(Map<String, double[]> arrays) {
        uphill.save(arrays);
        memory.save(arrays);
        arrays.put("staleness", new double[] {staleness});
    }

    @Override
    public void restore(Map<String, double[]> arrays) {
        uphill.restore(arrays);
        memory.restore(arrays);
        staleness = arrays.getOrDefault("staleness", new double[1])[0];
    }
}
