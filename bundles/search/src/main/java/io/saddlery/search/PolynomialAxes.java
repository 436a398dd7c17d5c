package io.saddlery.search;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.OperatorNorm;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Axes from a Chebyshev polynomial of the model Hessian that is near its inverse root, in time linear in the unknowns. */
final class PolynomialAxes implements ModelAxes {
    /** Modes softer than this share of the stiffest are all treated alike. */
    private static final double SHIFT = 0.004;
    /** Enough for an error of about 2% at that shift, so the polynomial stays positive. */
    private static final int DEGREE = 28;

    private final LinearOperator model;
    private final EigenProblem subspace;
    private final double[] uphill;
    private final double top;
    private final double[] coefficients = new double[DEGREE + 1];

    PolynomialAxes(LinearOperator model, EigenProblem subspace, Blocks blocks, double[] uphill) {
        this.model = model;
        this.subspace = subspace;
        this.uphill = uphill;
        double norm =
                OperatorNorm.estimate(model, blocks, Vectors.gaussian(blocks.length(), new SplittableRandom(1)), 30);
        top = norm > 0 ? 1.3 * norm : 1;
        int nodes = 4 * DEGREE;
        for (int node = 0; node < nodes; node++) {
            double angle = Math.PI * (node + 0.5) / nodes;
            double value = 1 / Math.sqrt(top * ((1 + Math.cos(angle)) / 2 + SHIFT));
            for (int k = 0; k <= DEGREE; k++) {
                coefficients[k] += (k == 0 ? 1 : 2) * value * Math.cos(k * angle) / nodes;
            }
        }
    }

    @Override
    public double[] tangent(double[] vector) {
        double[] now = free(vector.clone());
        double[] before = new double[now.length];
        double[] product = new double[now.length];
        double[] sum = Vectors.plus(before, coefficients[0], now);
        for (int k = 1; k <= DEGREE; k++) {
            model.apply(now, product, 1);
            double[] next = before;
            for (int i = 0; i < next.length; i++) {
                next[i] = (k == 1 ? 1 : 2) * (2 * product[i] / top - now[i]) - before[i];
            }
            before = now;
            now = next;
            Vectors.move(sum, coefficients[k], now, sum);
        }
        return free(sum);
    }

    private double[] free(double[] vector) {
        subspace.restrict(vector, 1);
        return vector;
    }

    @Override
    public double[] slopes(double[] gradient) {
        return tangent(gradient);
    }

    @Override
    public double[] random(RandomGenerator random) {
        return free(Vectors.gaussian(subspace.dimension(), random));
    }

    /** The search's uphill directions. The polynomial times the shifted model is near the polynomial's inverse. */
    @Override
    public List<double[]> softest(int count) {
        int n = subspace.dimension();
        return IntStream.range(0, Math.min(count, uphill.length / n))
                .mapToObj(j -> {
                    double[] direction = Arrays.copyOfRange(uphill, j * n, (j + 1) * n);
                    double[] product = new double[n];
                    model.apply(direction, product, 1);
                    return tangent(Vectors.plus(product, SHIFT * top, direction));
                })
                .toList();
    }

    @Override
    public boolean isLearned() {
        return false;
    }

    @Override
    public double[] move(double[] tangent) {
        return tangent;
    }

    @Override
    public double leeway(double[] tangent) {
        return 1;
    }

    @Override
    public double stiffness() {
        return top / 4;
    }
}
