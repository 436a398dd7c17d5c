package io.saddlery.integrator.auto;

import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Davidson;
import io.saddlery.linalg.GramSchmidt;
import io.saddlery.linalg.SymmetricEigen;
import io.saddlery.linalg.Vectors;
import io.saddlery.linalg.sparse.ShiftInvert;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The few directions in which a factored Hessian takes its step: the k softest, and the Krylov space of the inverse from
 * the gradient. That space begins with Newton's step, and goes on to the soft modes that a radius must damp.
 */
final class StepSpace {
    /** The length of the Krylov space. The inverse from below the spectrum is further from Newton's, and needs more. */
    private static final int KRYLOV = 4;

    private static final int KRYLOV_IF_DEFINITE = 12;
    /** The residual accepted for an uphill direction, as a share of its curvature, and the solves that it may take. */
    private static final double ROUGH = 0.2;

    private static final int MOST_SOLVES = 20;
    /** Exact curvatures hold over this many times the length that learned ones do, so soft modes wait less for stiff ones. */
    private static final double TRUSTED = 10;

    /** A followed mode counts as the softest until the loyalty has faded to the inverse of this, which takes five steps. */
    private static final double FAVOUR = 6;

    private static final double FAINT_LOYALTY = 0.1;

    private final Walk walk;
    private final Blocks blocks;
    private final GramSchmidt gramSchmidt;
    private final SymmetricEigen eigen;
    private final double[] vector;
    private final double[] product;
    private final double[] rotation;
    private final double[] curvatures;
    private final double[] slopes;
    private final double[] stiffened;
    private final double[] amounts;
    private final double[] onBasis;
    private @Nullable Davidson davidson;
    private double[] basis = new double[0];
    private int softest;
    private int uphill;
    private int size;

    StepSpace(Walk walk, Blocks blocks) {
        this.walk = walk;
        this.blocks = blocks;
        int most = 2 * walk.index() + Math.max(SparseModel.FEW_TOO_MANY + KRYLOV, KRYLOV_IF_DEFINITE);
        gramSchmidt = new GramSchmidt(blocks);
        eigen = new SymmetricEigen(most);
        vector = blocks.allocate(1);
        product = blocks.allocate(1);
        rotation = new double[most * most];
        curvatures = new double[most];
        slopes = new double[most];
        stiffened = new double[most];
        amounts = new double[most];
        onBasis = new double[most];
    }

    /**
     * Makes the space at the walk's current point, and leaves its uphill modes in the walk's directions.
     *
     * @param warm whether the walk's directions are a good first guess
     * @param definite whether the shift lies below the spectrum
     * @param loyalty see {@link Loyalty#share}
     */
    void span(ShiftInvert hessian, int directions, boolean warm, boolean definite, double loyalty) {
        uphill = Math.min(directions, hessian.freeDimension());
        int kept = loyalty > FAINT_LOYALTY
                ? uphill
                : 0; // Only with every negative mode at hand is it sure which are the lowest.
        int count = uphill == 0 ? 0 : Math.max(uphill, hessian.inverse().below());
        int most = count + kept + (definite ? KRYLOV_IF_DEFINITE : KRYLOV);
        basis = basis.length < most * blocks.length() ? blocks.allocate(most) : basis;
        if (uphill > 0) {
            findSoftest(hessian, warm, count);
        }
        size = count;
        for (int j = 0; j < kept; j++) {
            blocks.copy(walk.directions(), j, vector, 0, 1);
            extend(hessian);
        }
        blocks.copy(walk.current().gradient(), 0, vector, 0, 1);
        do {
            hessian.precondition(vector, 1);
        } while (extend(hessian) && size < most);
        for (int j = 0; j < size; j++) {
            blocks.copy(basis, j, vector, 0, 1);
            hessian.apply(vector, product, 1);
            blocks.gram(basis, size, product, 1, onBasis);
            System.arraycopy(onBasis, 0, rotation, j * size, size);
        }
        SymmetricEigen.symmetrise(rotation, size);
        eigen.solve(rotation, size, curvatures);
        if (kept > 0) {
            putFollowedFirst(loyalty);
        }
        blocks.combine(basis, size, rotation, 0, walk.directions(), uphill);
        System.arraycopy(curvatures, 0, walk.curvatures(), 0, uphill);
        onModes(walk.current().gradient(), slopes);
    }

    /** Adds the vector's new part to the basis, if it has one. */
    private boolean extend(ShiftInvert hessian) {
        boolean fresh = gramSchmidt.extendWithin(hessian, basis, size, vector, 1) == 1;
        if (fresh) {
            blocks.copy(vector, 0, basis, size++, 1);
        }
        return fresh;
    }

    /** Orders the modes as if the directions followed so far were softer than they are. */
    private void putFollowedFirst(double loyalty) {
        double[] favoured = Arrays.copyOf(curvatures, size);
        double[] overlaps = new double[size];
        for (int j = 0; j < uphill; j++) {
            blocks.copy(walk.directions(), j, vector, 0, 1);
            onModes(vector, overlaps);
            for (int i = 0; i < size; i++) {
                favoured[i] -= FAVOUR * loyalty * (curvatures[i] - curvatures[0]) * overlaps[i] * overlaps[i];
            }
        }
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> favoured[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] modes = rotation.clone();
        double[] values = curvatures.clone();
        for (int i = 0; i < size; i++) {
            System.arraycopy(modes, order[i] * size, rotation, i * size, size);
            curvatures[i] = values[order[i]];
        }
    }

    /** Begins the basis with this many of the softest modes. */
    private void findSoftest(ShiftInvert hessian, boolean warm, int count) {
        Davidson solver = davidson == null || count != softest ? new Davidson(blocks, count) : davidson;
        davidson = solver;
        softest = count;
        solver.clear();
        for (int j = 0; warm && j < uphill; j++) {
            solver.offer(hessian, walk.directions(), j);
        }
        solver.fill(hessian, count, walk.random());
        solver.solve(hessian, value -> ROUGH * Math.abs(value), MOST_SOLVES * count);
        // The pivots say how many are negative. A symmetry may have hidden one from the directions so far.
        int last = Math.min(count, hessian.inverse().below()) - 1;
        if (last >= 0 && solver.value(last) >= 0) {
            solver.clear();
            solver.fill(hessian, count, walk.random());
            for (int spent = 0; spent < MOST_SOLVES * count && (spent == 0 || solver.value(last) >= 0); spent++) {
                solver.push(hessian, Math.max(0, last - spent % count));
            }
            solver.solve(hessian, value -> ROUGH * Math.abs(value), MOST_SOLVES * count);
        }
        solver.vectors(basis);
    }

    private void onModes(double[] gradient, double[] parts) {
        blocks.gram(basis, size, gradient, 1, onBasis);
        for (int i = 0; i < size; i++) {
            parts[i] = Vectors.dot(rotation, i * size, onBasis, 0, size);
        }
    }

    /** As {@link CurvatureModel#propose}. */
    boolean propose(double radius, double[] step) {
        Damping.stiffenSoftModes(slopes, curvatures, size, TRUSTED * walk.length(), stiffened);
        boolean limited = Damping.fit(slopes, stiffened, size, radius, amounts);
        double slope = Math.sqrt(Vectors.dot(slopes, 0, slopes, 0, size));
        Damping.holdBackConvexClimb(slopes, curvatures, uphill, slope, amounts);
        Arrays.fill(onBasis, 0);
        for (int i = 0; i < size; i++) {
            amounts[i] = i < uphill ? amounts[i] : -amounts[i];
            Vectors.add(amounts[i], rotation, i * size, onBasis, 0, size);
        }
        blocks.combine(basis, size, onBasis, 0, step, 1);
        return limited;
    }

    /** As {@link CurvatureModel#error}. */
    double error(double[] step) {
        double[] after = new double[size];
        onModes(walk.trial().gradient(), after);
        return Forecast.ofModes(curvatures, size, uphill, slopes, amounts, after)
                .error(walk, blocks, step);
    }
}
