package io.saddlery.path.model;

import io.saddlery.linalg.SymmetricEigen;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** The exact gradient flow M x' = -(g + H x) of a quadratic, within a Lanczos space that is whole for a small problem. */
final class LinearFlow {
    private static final int LARGEST_SPACE = 150;
    private static final int BISECTIONS = 50;

    /** The time is sought within this factor of that of the stiffest mode. */
    private static final double SPAN = 1e10;

    private final double[] mobility;
    private final List<double[]> basis = new ArrayList<>();
    private final double[] values;
    private final double[] vectors;
    private final double speed;

    /** {@code mobility} is one over the root of each mass. */
    LinearFlow(UnaryOperator<double[]> hessian, double[] gradient, double[] mobility) {
        this.mobility = mobility;
        double[] next = weighted(gradient);
        speed = Vectors.norm(next);
        List<double[]> products = new ArrayList<>();
        double size = 0;
        while (basis.size() < Math.min(gradient.length, LARGEST_SPACE) && Vectors.norm(next) > 1e-9 * size) {
            basis.add(Vectors.unit(next).orElseThrow());
            double[] product = weighted(hessian.apply(weighted(basis.get(basis.size() - 1))));
            products.add(product);
            size = Math.max(size, Vectors.norm(product));
            next = Vectors.outside(basis, product);
        }
        int m = basis.size();
        vectors = new double[m * m];
        Arrays.setAll(vectors, at -> Vectors.dot(basis.get(at / m), products.get(at % m)));
        SymmetricEigen.symmetrise(vectors, m);
        values = new double[m];
        new SymmetricEigen(m).solve(vectors, m, values);
    }

    private double[] weighted(double[] vector) {
        double[] weighted = new double[vector.length];
        Arrays.setAll(weighted, i -> mobility[i] * vector[i]);
        return weighted;
    }

    /** The move up to where its {@code length} reaches 1, or to where the flow rests if that is nearer. */
    double[] move(ToDoubleFunction<double[]> length) {
        double late = SPAN / Vectors.largest(values, values.length);
        double early = late / (SPAN * SPAN);
        for (int round = 0; round < BISECTIONS; round++) {
            double time = Math.sqrt(early) * Math.sqrt(late);
            if (length.applyAsDouble(moveIn(time)) <= 1) {
                early = time;
            } else {
                late = time;
            }
        }
        return moveIn(early);
    }

    private double[] moveIn(double time) {
        int m = values.length;
        double[] weights = new double[m];
        for (int j = 0; j < m; j++) {
            double amount = values[j] == 0 ? -time : Math.expm1(-values[j] * time) / values[j];
            Vectors.add(amount * speed * vectors[j * m], vectors, j * m, weights, 0, m);
        }
        return weighted(Vectors.combination(basis, weights));
    }
}
