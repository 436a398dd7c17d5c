package io.saddlery.integrator.auto;

import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Davidson;
import io.saddlery.linalg.GramSchmidt;
import io.saddlery.linalg.SymmetricEigen;
import io.saddlery.linalg.Vectors;
import io.saddlery.linalg.sparse.ShiftInvert;
import java.util.Arrays;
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
    private int uphill;
    private int size;

    StepSpace(Walk walk, Blocks blocks) {
        this.walk = walk;
        this.blocks = blocks;
        int most = walk.index() + KRYLOV_IF_DEFINITE;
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

    /** Makes the space at the walk's current point, and leaves its lowest modes in the walk's directions. */
    void span(ShiftInvert hessian, int directions, boolean warm, boolean definite) {
        uphill = Math.min(directions, hessian.freeDimension());
        int most = uphill + (definite ? KRYLOV_IF_DEFINITE : KRYLOV);
        basis = basis.length < most * blocks.length() ? blocks.allocate(most) : basis;
        if (uphill > 0) {
            findSoftest(hessian, warm);
        }
        blocks.copy(walk.current().gradient(), 0, vector, 0, 1);
        for (size = uphill; size < most; size++) {
            hessian.precondition(vector, 1);
            if (gramSchmidt.extendWithin(hessian, basis, size, vector, 1) < 1) {
                break;
            }
            blocks.copy(vector, 0, basis, size, 1);
        }
        for (int j = 0; j < size; j++) {
            blocks.copy(basis, j, vector, 0, 1);
            hessian.apply(vector, product, 1);
            blocks.gram(basis, size, product, 1, onBasis);
            System.arraycopy(onBasis, 0, rotation, j * size, size);
        }
        SymmetricEigen.symmetrise(rotation, size);
        eigen.solve(rotation, size, curvatures);
        blocks.combine(basis, size, rotation, 0, walk.directions(), uphill);
        System.arraycopy(curvatures, 0, walk.curvatures(), 0, uphill);
        onModes(walk.current().gradient(), slopes);
    }

    private void findSoftest(ShiftInvert hessian, boolean warm) {
        Davidson solver = davidson == null ? new Davidson(blocks, walk.index()) : davidson;
        davidson = solver;
        solver.clear();
        for (int j = 0; warm && j < uphill; j++) {
            solver.offer(hessian, walk.directions(), j);
        }
        solver.fill(hessian, uphill, walk.random());
        solver.solve(hessian, value -> ROUGH * Math.abs(value), MOST_SOLVES * uphill);
        // The pivots say how many are negative. A symmetry may have hidden one from the directions so far.
        int last = Math.min(uphill, hessian.inverse().below()) - 1;
        if (last >= 0 && solver.value(last) >= 0) {
            solver.clear();
            solver.fill(hessian, uphill, walk.random());
            for (int spent = 0; spent < MOST_SOLVES * uphill && (spent == 0 || solver.value(last) >= 0); spent++) {
                solver.push(hessian, spent % uphill);
            }
            solver.solve(hessian, value -> ROUGH * Math.abs(value), MOST_SOLVES * uphill);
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
