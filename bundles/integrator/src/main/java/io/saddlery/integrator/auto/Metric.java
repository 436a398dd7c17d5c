package io.saddlery.integrator.auto;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.Point;
import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.ChartFrame;
import io.saddlery.linalg.ChartPoint;
import io.saddlery.linalg.Cholesky;
import io.saddlery.linalg.DenseForm;
import io.saddlery.linalg.GramSchmidt;
import io.saddlery.linalg.Matrices;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;

/**
 * The Hessian at one point in a chart's coordinates, seen on axes that are orthonormal in M = I + G/w. In G alone, a
 * floppy torsion would pass for the reaction and be free to run ahead; in I alone, every stiff bond would slow the search
 * for the uphill direction.
 */
final class Metric implements EigenProblem {
    /** The stiffness w, as a share of the mean of G's diagonal. */
    private static final double BALANCE = 1.2;

    private final Walk walk;
    private final Blocks blocks;
    private final ChartFrame frame;
    private final Cholesky root;
    private final double[] position;
    private final double[] gradient;
    private final double[] excluded;
    private final double[] guess;
    private final int n;

    /** At the walk's current point. */
    Metric(Walk walk, Blocks blocks) {
        this.walk = walk;
        this.blocks = blocks;
        n = blocks.length();
        Point point = walk.current();
        position = point.position().clone();
        gradient = point.gradient().clone();
        frame = new ChartFrame(
                walk.objective().chart(point).orElseThrow(),
                position,
                walk.objective().hessian(point),
                blocks);
        double[][] matrix = frame.stiffness();
        double balance = BALANCE * frame.meanStiffness();
        for (int i = 0; i < n; i++) {
            double[] row = matrix[i];
            Arrays.setAll(row, j -> row[j] / balance);
            row[i] += 1;
        }
        root = new Cholesky(matrix);
        guess = root.reduced(frame.stiffness());
        excluded = frame.excluded().clone();
        for (int at = 0; at < excluded.length; at += n) {
            System.arraycopy(onAxes(Arrays.copyOfRange(excluded, at, at + n)), 0, excluded, at, n);
        }
        new GramSchmidt(blocks).orthonormalise(excluded, excluded.length / n);
    }

    /** A move on these axes. */
    double[] onAxes(double[] move) {
        return root.transposeTimes(move);
    }

    /** A Hessian in the working coordinates as one on these axes. */
    double[] onAxes(LinearOperator hessian) {
        double[] entries = new double[n * n];
        hessian.apply(DenseForm.identity(n), entries, n);
        return root.reduced(Matrices.rows(entries, n));
    }

    /** The inverse of {@link #onAxes(double[])}. */
    double[] tangent(double[] onAxes) {
        return root.backward(onAxes);
    }

    /** The move that sets out that way and follows the chart. */
    double[] move(double[] onAxes) {
        return frame.curved(tangent(onAxes));
    }

    /** A gradient on these axes. */
    double[] slopes(double[] plainGradient) {
        return free(root.forward(plainGradient));
    }

    /** The gradient at the point itself. */
    double[] slopes() {
        return slopes(gradient);
    }

    double[] free(double[] vector) {
        restrict(vector, 1);
        return vector;
    }

    /** The chart's own guess at the Hessian, G. */
    double[] guess() {
        return guess;
    }

    /** A step to another evaluated point and the change of the gradient over it, both taken in the chart. */
    Secant secantTo(Point other) {
        ChartFrame there =
                new ChartFrame(frame.chart(), other.position(), walk.objective().hessian(other), blocks);
        return new Secant(
                free(onAxes(frame.moveFor(there.here().since(frame.here())))),
                slopes(Vectors.plus(frame.here().transposeTimes(there.inChart(other.gradient())), -1, gradient)));
    }

    record Secant(double[] step, double[] change) {}

    /** A Hessian on these axes, carried along the chart to the axes of another point. */
    double[] carry(double[] hessian, Metric next) {
        // What the matrix holds for the excluded directions means nothing, and must not leak into the free ones.
        double[][] axes = Matrices.transposed(root.factor());
        Arrays.stream(axes).forEach(frame::free);
        double[][] inChart = frame.root().backward(frame.root().forward(Matrices.transposed(axes)));
        double[][] overlap = new ChartPoint(frame.chart(), next.position).transposeTimes(frame.here());
        double[][] map = next.root.forward(Matrices.product(overlap, inChart));
        return Matrices.block(Matrices.congruent(map, Matrices.rows(hessian, n)));
    }

    /** A Hessian on these axes as one in the working coordinates. */
    double[] plain(double[] hessian) {
        return Matrices.block(Matrices.congruent(root.factor(), Matrices.rows(hessian, n)));
    }

    /** Valid while the walk is at this point. The part of a product that only comes from the chart's bending is taken out. */
    @Override
    public void apply(double[] block, double[] result, int count) {
        EigenProblem hessian = walk.objective().hessian(walk.current());
        double[] pull = frame.inChart(gradient);
        for (int at = 0; at < count * n; at += n) {
            double[] tangent = tangent(Arrays.copyOfRange(block, at, at + n));
            double[] product = new double[n];
            hessian.apply(tangent, product, 1);
            double stride = 1e-5 * walk.length() / Vectors.norm(tangent);
            double[] bending = Vectors.plus(
                    new ChartPoint(frame.chart(), Vectors.plus(position, stride, tangent)).transposeTimes(pull),
                    -1,
                    frame.here().transposeTimes(pull));
            System.arraycopy(slopes(Vectors.plus(product, -1 / stride, bending)), 0, result, at, n);
        }
    }

    @Override
    public int dimension() {
        return n;
    }

    @Override
    public int freeDimension() {
        return n - excluded.length / n;
    }

    @Override
    public void restrict(double[] block, int count) {
        blocks.deflate(excluded, excluded.length / n, block, count, new double[count * excluded.length / n]);
    }
}
