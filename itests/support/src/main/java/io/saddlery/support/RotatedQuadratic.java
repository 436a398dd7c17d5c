package io.saddlery.support;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** x'Hx/2 with given eigenvalues, turned by three random reflections. */
public final class RotatedQuadratic implements Energy, ExactHessian, EigenProblem {
    private final double[] eigenvalues;
    private final double[][] mirrors;

    public RotatedQuadratic(long seed, double... eigenvalues) {
        this.eigenvalues = eigenvalues;
        mirrors = new double[seed == 0 ? 0 : 3][];
        Arrays.setAll(mirrors, i -> Samples.jitter(new double[eigenvalues.length], 1, 3 * seed + i));
    }

    /** The values, each as often as the count after it. */
    public static double[] repeated(double... valuesAndCounts) {
        return IntStream.range(0, valuesAndCounts.length / 2)
                .boxed()
                .flatMapToDouble(i ->
                        DoubleStream.generate(() -> valuesAndCounts[2 * i]).limit((long) valuesAndCounts[2 * i + 1]))
                .toArray();
    }

    @Override
    public int dimension() {
        return eigenvalues.length;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        apply(x, gradient, 1);
        return 0.5 * Vectors.dot(x, gradient);
    }

    @Override
    public LinearOperator hessian(double[] x) {
        return this;
    }

    @Override
    public void apply(double[] block, double[] result, int count) {
        int d = dimension();
        for (int j = 0; j < count; j++) {
            double[] v = Arrays.copyOfRange(block, j * d, j * d + d);
            for (double[] mirror : mirrors) {
                reflect(mirror, v);
            }
            Arrays.setAll(v, i -> eigenvalues[i] * v[i]);
            for (int m = mirrors.length - 1; m >= 0; m--) {
                reflect(mirrors[m], v);
            }
            System.arraycopy(v, 0, result, j * d, d);
        }
    }

    private static void reflect(double[] mirror, double[] v) {
        Vectors.add(-2 * Vectors.dot(mirror, v) / Vectors.dot(mirror, mirror), mirror, 0, v, 0, v.length);
    }
}
