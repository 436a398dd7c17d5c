package io.saddlery.formula;

import io.saddlery.api.energy.EqualityConstraint;
import io.saddlery.api.energy.HessianEntries;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.jspecify.annotations.Nullable;

/** The constraints of a formula, each as a function that must be 0. Thread-safe. */
final class Equations extends EqualityConstraint {
    /** The squared sine of the angle below which a gradient counts as a combination of those before it. */
    private static final double DEPENDENT = 1e-11;

    private static final int TRIAL_POINTS = 3;

    private final List<Formula> functions;

    Equations(List<Formula> functions) {
        this.functions = List.copyOf(functions);
    }

    @Override
    public int equations(int dimension) {
        return functions.size();
    }

    @Override
    protected double evaluate(int i, double[] x, double[] gradient) {
        Program program = functions.get(i).entries();
        return program.run(x, x, gradient, 0, program.newScratch());
    }

    @Override
    public boolean curvatureEntries(double[] x, double[] gradient, HessianEntries entries) {
        if (!functions.stream().allMatch(function -> function.sparse().exists())) {
            return false;
        }
        Normals normals = new Normals(x);
        DecompositionSolver solver = normals.solver(functions.size());
        if (solver == null) {
            return false;
        }
        ArrayRealVector plain = new ArrayRealVector(gradient, false);
        double[] overlaps =
                Arrays.stream(normals.units).mapToDouble(plain::dotProduct).toArray();
        double[] multipliers =
                solver.solve(new ArrayRealVector(overlaps, false)).toArray();
        for (int i = 0; i < multipliers.length; i++) {
            functions.get(i).sparse().run(x, -multipliers[i] / normals.lengths[i], entries);
        }
        return true;
    }

    /** Whether Newton's method can take a step from x towards the manifold. */
    boolean isRegularAt(double[] x) {
        return new Normals(x).solver(functions.size()) != null;
    }

    /** The first equation whose gradient depends on those before it at every trial point, or -1. */
    int firstDependent(int dimension) {
        SplittableRandom random = new SplittableRandom(1);
        int independent = -1;
        for (int trial = 0; trial < TRIAL_POINTS && independent < functions.size(); trial++) {
            Normals normals = new Normals(random.doubles(dimension, trial == 1 ? -1 : 0.1, 1.0 + trial)
                    .toArray());
            if (Arrays.stream(normals.lengths).allMatch(Double::isFinite)) {
                independent = Math.max(independent, 0);
                while (independent < functions.size() && normals.solver(independent + 1) != null) {
                    independent++;
                }
            }
        }
        return independent == functions.size() ? -1 : independent;
    }

    /** The gradients at a point, scaled to length 1. */
    private final class Normals {
        final ArrayRealVector[] units = new ArrayRealVector[functions.size()];
        final double[] lengths = new double[units.length];
        final double[][] overlaps = new double[units.length][units.length];

        Normals(double[] x) {
            for (int i = 0; i < units.length; i++) {
                units[i] = new ArrayRealVector(x.length);
                evaluate(i, x, units[i].getDataRef());
                lengths[i] = units[i].getNorm();
                units[i].mapDivideToSelf(lengths[i]);
                for (int j = 0; j <= i; j++) {
                    overlaps[i][j] = units[i].dotProduct(units[j]);
                    overlaps[j][i] = overlaps[i][j];
                }
            }
        }

        /** Solves the normal equations of the first few; null if they are dependent. */
        @Nullable
        DecompositionSolver solver(int count) {
            if (!Arrays.stream(lengths, 0, count).allMatch(length -> length > 0 && Double.isFinite(length))) {
                return null;
            }
            try {
                Array2DRowRealMatrix all = new Array2DRowRealMatrix(overlaps, false);
                return new CholeskyDecomposition(all.getSubMatrix(0, count - 1, 0, count - 1), 0, DEPENDENT)
                        .getSolver();
            } catch (MathIllegalArgumentException dependent) {
                return null;
            }
        }
    }
}
