package io.saddlery.integrator.auto;

import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.Walk;
import io.saddlery.integrator.Saved;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Davidson;
import io.saddlery.linalg.GramSchmidt;
import io.saddlery.linalg.SymmetricEigen;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The k softest directions V, their curvatures, and the residuals R = HV - V diag(curvatures). They are measured only
 * roughly, because R tells the step exactly how the uphill and downhill parts are coupled.
 */
final class UphillSpace {
    private static final double ROUGH = 0.4;
    // Where the curvature is positive, a small residual may only mean that the spectrum is clustered.
    private static final double ROUGH_IF_CONVEX = 0.05;
    private static final double FINEST = 1e-5;
    private static final double STILL_FALLING = 0.25;
    // For each direction: at first after a jump, at least after a step, and at most.
    private static final int FIRST_PRODUCTS = 40;
    private static final int LATER_PRODUCTS = 5;
    private static final int MOST_PRODUCTS = 5000;
    private static final int FORCED_PRODUCTS = 4;

    private final Walk walk;
    private final Blocks blocks;
    private final GramSchmidt gramSchmidt;
    private final double[] residuals;
    private final double[] overlaps;
    private final double[] small;
    private @Nullable Davidson davidson;
    private final Davidson.Accuracy accuracy = this::residualFor;
    private double roughness = ROUGH;
    private int count;
    /** The products that a measurement after a step may spend on each direction. */
    int effort = LATER_PRODUCTS;

    UphillSpace(Walk walk, Blocks blocks) {
        this.walk = walk;
        this.blocks = blocks;
        gramSchmidt = new GramSchmidt(blocks);
        residuals = blocks.allocate(walk.index());
        overlaps = new double[walk.index()];
        small = new double[walk.index() * walk.index()];
    }

    /** Either none or all of the walk's directions are in use. */
    int count() {
        return count;
    }

    void use(int directions) {
        count = directions;
        roughness = ROUGH;
    }

    private double residualFor(double value) {
        return (value < 0 ? -roughness : ROUGH_IF_CONVEX) * value;
    }

    /**
     * Rough directions leave some of their negative curvature in the downhill ones. Returns whether that is a large part of
     * the curvature seen along a downhill step, and if so makes later measurements finer.
     */
    boolean sharpenIfMasking(double[] step, double curvature) {
        blocks.gram(residuals, count, step, 1, overlaps);
        double leaked = 0;
        for (int j = 0; j < count; j++) {
            leaked -= overlaps[j] * overlaps[j] / walk.curvatures()[j];
        }
        boolean masking = count > 0 && topCurvature() < 0 && curvature < leaked;
        roughness = masking ? Math.max(FINEST, roughness / 3) : roughness;
        return masking;
    }

    double[] residuals() {
        return residuals;
    }

    double topCurvature() {
        return count == 0 ? Double.NEGATIVE_INFINITY : walk.curvatures()[count - 1];
    }

    /** Turns the directions into the free subspace at a new point, which moves with a constraint or a zero mode. */
    void follow(EigenProblem hessian) {
        if (hessian.freeDimension() < hessian.dimension()) {
            gramSchmidt.complete(hessian, walk.directions(), count);
            hessian.restrict(residuals, count);
            blocks.deflate(walk.directions(), count, residuals, count, small);
        }
    }

    /** Removes a vector's part along the directions. */
    void deflate(double[] vector) {
        blocks.deflate(walk.directions(), count, vector, 1, overlaps);
    }

    /** Turns a step and its change of gradient into a pair for the Hessian on the downhill directions alone. */
    void deflatePair(double[] step, double[] change) {
        deflate(step);
        if (count > 0) {
            blocks.combine(residuals, count, overlaps, 1, change, 1);
        }
        deflate(change);
    }

    /** Measures at the current point, from the directions so far if {@code warm}, and from any hint. */
    void measure(EigenProblem hessian, boolean warm, boolean thorough, double @Nullable [] hint) {
        if (count == 0) {
            return;
        }
        if (walk.eigenSolverChosen()) {
            measureWithChosenSolver(hessian, warm);
        } else {
            measureWithDavidson(hessian, warm, thorough, hint);
        }
        for (int j = 0; j < count; j++) {
            blocks.add(-walk.curvatures()[j], walk.directions(), j, 1, residuals, j);
        }
    }

    private void measureWithDavidson(EigenProblem hessian, boolean warm, boolean thorough, double @Nullable [] hint) {
        if (davidson == null) {
            davidson = new Davidson(blocks, count);
        }
        davidson.clear();
        for (int j = 0; warm && j < count; j++) {
            davidson.offer(hessian, walk.directions(), j);
        }
        if (hint != null) {
            davidson.offer(hessian, hint, 0);
        }
        davidson.fill(hessian, count, walk.random());
        for (int forced = 0; !warm && forced < FORCED_PRODUCTS; forced++) {
            davidson.push(hessian, count - 1);
        }
        long spentBefore = calls();
        boolean accurate =
                thorough ? solveWhileFalling(davidson, hessian) : davidson.solve(hessian, accuracy, effort * count);
        // A short solve gets nowhere in an ill-conditioned problem, so the allowance follows what solves have needed.
        int spent = (int) ((calls() - spentBefore) / count);
        effort = Math.max(
                LATER_PRODUCTS,
                Math.min(MOST_PRODUCTS, thorough ? spent / 4 : accurate ? (effort + spent) / 2 : 2 * effort));
        davidson.vectors(walk.directions());
        davidson.products(residuals);
        for (int j = 0; j < count; j++) {
            walk.curvatures()[j] = davidson.value(j);
        }
    }

    /** Stopping while the estimate still falls would mean climbing a stiff mode. */
    private boolean solveWhileFalling(Davidson solver, EigenProblem hessian) {
        double before = Double.POSITIVE_INFINITY;
        for (int products = FIRST_PRODUCTS; !solver.solve(hessian, accuracy, products * count); products *= 2) {
            double now = solver.value(count - 1);
            if (now > before - STILL_FALLING * Math.abs(now) || products > MOST_PRODUCTS) {
                return false;
            }
            before = now;
        }
        return true;
    }

    private long calls() {
        return walk.objective().gradients() + walk.objective().hessianProducts();
    }

    void save(Map<String, double[]> arrays) {
        arrays.put("residuals", residuals.clone());
        arrays.put("uphill", new double[] {count, effort});
        arrays.put("roughness", new double[] {roughness});
    }

    void restore(Map<String, double[]> arrays) {
        Saved.copy(arrays, "residuals", residuals);
        double[] scalars = Saved.array(arrays, "uphill", 2);
        count = (int) scalars[0];
        effort = (int) scalars[1];
        roughness = arrays.getOrDefault("roughness", new double[] {ROUGH})[0];
    }

    private void measureWithChosenSolver(EigenProblem hessian, boolean warm) {
        if (!warm) {
            walk.initialiseDirections();
        }
        walk.refineDirections(
                LATER_PRODUCTS,
                ROUGH * Arrays.stream(walk.curvatures()).map(Math::abs).min().orElseThrow());
        // Any solver gives the span; the step needs the Ritz vectors within it.
        double[] products = blocks.allocate(count);
        hessian.apply(walk.directions(), products, count);
        blocks.gram(walk.directions(), count, products, count, small);
        SymmetricEigen.symmetrise(small, count);
        new SymmetricEigen(count).solve(small, count, walk.curvatures());
        blocks.combine(products, count, small, 0, residuals, count);
        blocks.copy(walk.directions(), 0, products, 0, count);
        blocks.combine(products, count, small, 0, walk.directions(), count);
    }
}
