package io.saddlery.api.energy;

import java.util.Arrays;
import org.osgi.annotation.versioning.ConsumerType;

/** A {@link Constraint} c(x) = 0 from its equations alone. m equations cost O(m^2 d) a call. */
@ConsumerType
public abstract class EqualityConstraint implements Constraint {
    private static final int NEWTON_STEPS = 60;

    /** For subclasses. */
    protected EqualityConstraint() {}

    /** Returns c_i(x) and writes its partial derivatives into {@code gradient}, which starts as zeros. */
    protected abstract double evaluate(int i, double[] x, double[] gradient);

    @Override
    public final void retract(double[] x) {
        double[] offsets = new double[equations(x.length)];
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double[][] normals = orthonormalNormals(x, offsets);
            if (dot(offsets, offsets) <= 1e-29 * (1 + dot(x, x))) {
                return;
            }
            for (int i = 0; i < normals.length; i++) {
                subtract(offsets[i], normals[i], x);
            }
        }
        // Round-off in the equations may keep the correction above the target.
        if (!(dot(offsets, offsets) <= 1e-20 * (1 + dot(x, x)))) {
            Arrays.fill(x, Double.NaN);
        }
    }

    @Override
    public final void project(double[] x, double[] vector) {
        for (double[] normal : orthonormalNormals(x, new double[equations(x.length)])) {
            subtract(dot(normal, vector), normal, vector);
        }
    }

    /** Gram-Schmidt on the gradients; {@code offsets} gets the distance from the manifold along each result. */
    private double[][] orthonormalNormals(double[] x, double[] offsets) {
        double[][] normals = new double[offsets.length][x.length];
        for (int i = 0; i < normals.length; i++) {
            offsets[i] = evaluate(i, x, normals[i]);
            for (int j = 0; j < i; j++) {
                double overlap = dot(normals[j], normals[i]);
                subtract(overlap, normals[j], normals[i]);
                offsets[i] -= overlap * offsets[j];
            }
            double length = Math.sqrt(dot(normals[i], normals[i]));
            offsets[i] /= length;
            for (int n = 0; n < x.length; n++) {
                normals[i][n] /= length;
            }
        }
        return normals;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void subtract(double factor, double[] a, double[] from) {
        for (int i = 0; i < a.length; i++) {
            from[i] -= factor * a[i];
        }
    }
}
