package io.saddlery.integrator.auto;

import io.saddlery.api.solver.Walk;
import io.saddlery.integrator.Saved;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.DenseForm;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Map;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * For a field: an implicit Euler step of the reflected dynamics, (mu + R J) s = -R g, on the Jacobian measured at each
 * point. With mu = 0 that is Newton's method, so mu stays large enough for a point of another index to repel.
 */
final class JacobianModel implements CurvatureModel {
    private final Walk walk;
    private final Blocks blocks;
    private Eigenpairs pairs = new Eigenpairs(new double[0], new double[0], new double[0]);
    // The products with the Schur vectors, and the Jacobian in their basis.
    private double[] products = new double[0];
    private double[] triangle = new double[0];
    private double[] amounts = new double[0];
    private int uphill;

    JacobianModel(Walk walk, Blocks blocks) {
        this.walk = walk;
        this.blocks = blocks;
    }

    @Override
    public void reset(int directions, boolean guided) {
        DenseForm form = DenseForm.of(walk.objective().hessian(walk.current()));
        int m = form.order();
        uphill = directions;
        pairs = form.generalPairs();
        double[] reduced = new double[m * m];
        for (int j = 0; j < m; j++) {
            double[] vector =
                    form.reduce(Arrays.copyOfRange(pairs.vectors(), j * blocks.length(), (j + 1) * blocks.length()));
            for (int i = 0; i < m; i++) {
                Vectors.add(vector[i], form.matrix(), i * m, reduced, j * m, m);
            }
        }
        products = form.expand(reduced, m);
        triangle = new double[m * m];
        blocks.gram(pairs.vectors(), m, products, m, triangle);
        blocks.copy(pairs.vectors(), 0, walk.directions(), 0, uphill);
        System.arraycopy(pairs.values(), 0, walk.curvatures(), 0, uphill);
    }

    @Override
    public boolean propose(double radius, double[] step) {
        int m = pairs.values().length;
        double[] slopes = new double[m];
        blocks.gram(pairs.vectors(), m, walk.current().gradient(), 1, slopes);
        double ample = Vectors.norm(slopes) / radius;
        double mu = 1e-10 * ample + 1e-14 * pairs.spectralRadius() + Double.MIN_NORMAL;
        for (int i = 0; i < m; i++) {
            mu = Math.max(mu, -2 * sign(i) * pairs.values()[i]);
        }
        boolean limited = false;
        for (int round = 0; round < 200 && !(solve(mu, slopes) <= radius); round++) {
            mu = Math.max(1.5 * mu, 0.02 * ample);
            limited = true;
        }
        blocks.combine(pairs.vectors(), m, amounts, 0, step, 1);
        return limited;
    }

    private int sign(int i) {
        return i < uphill ? -1 : 1;
    }

    /** Returns the length of the step, or infinity if there is none. */
    private double solve(double mu, double[] slopes) {
        int m = slopes.length;
        RealMatrix matrix = new Array2DRowRealMatrix(m, m);
        for (int i = 0; i < m * m; i++) {
            matrix.setEntry(i % m, i / m, triangle[i] + (i % m == i / m ? sign(i % m) * mu : 0));
        }
        DecompositionSolver solver = new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver();
        amounts = solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(slopes)).mapMultiply(-1).toArray()
                : new double[m];
        return solver.isNonSingular() ? Vectors.norm(amounts) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double error(double[] step) {
        double[] predicted = blocks.allocate(1);
        blocks.combine(products, amounts.length, amounts, 0, predicted, 1);
        double expected = Math.max(Vectors.norm(predicted), 0.1 * walk.current().gradientNorm());
        blocks.add(1, walk.current().gradient(), predicted);
        double missed = Vectors.distance(predicted, walk.trial().gradient());
        return missed == 0 ? 0 : missed / expected;
    }

    @Override
    public boolean learn(double[] step) {
        reset(uphill, false);
        return true;
    }

    @Override
    public double topCurvature() {
        return uphill == 0 ? Double.NEGATIVE_INFINITY : pairs.values()[uphill - 1];
    }

    @Override
    public void save(Map<String, double[]> arrays) {
        arrays.put("uphill", new double[] {uphill});
    }

    @Override
    public void restore(Map<String, double[]> arrays) {
        reset((int) Saved.array(arrays, "uphill", 1)[0], false);
    }
}
