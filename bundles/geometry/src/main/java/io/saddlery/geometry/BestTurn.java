package io.saddlery.geometry;

import io.saddlery.linalg.SymmetricEigen;
import io.saddlery.linalg.Vectors;

/**
 * The turn about the origin that brings atoms b nearest to their partners a. It is the unit quaternion q that minimises
 * the sum of |aq - qb|^2, a quadratic form in q.
 */
final class BestTurn {
    private final double[] vectors = new double[16];
    private final double[] values = new double[4];

    BestTurn(double[] a, double[] b) {
        for (int at = 0; at < a.length; at += 3) {
            double[] m = {a[at] - b[at], a[at + 1] - b[at + 1], a[at + 2] - b[at + 2]};
            double[] p = {a[at] + b[at], a[at + 1] + b[at + 1], a[at + 2] + b[at + 2]};
            double[][] rows = {
                {0, -m[0], -m[1], -m[2]}, {m[0], 0, -p[2], p[1]}, {m[1], p[2], 0, -p[0]}, {m[2], -p[1], p[0], 0}
            };
            for (double[] row : rows) {
                for (int i = 0; i < 4; i++) {
                    Vectors.add(row[i], row, 0, vectors, 4 * i, 4);
                }
            }
        }
        new SymmetricEigen(4).solve(vectors, 4, values);
    }

    /** The distance that is left. */
    double distance() {
        return Math.sqrt(Math.max(0, values[0]));
    }

    double[][] matrix() {
        double w = vectors[0];
        double x = vectors[1];
        double y = vectors[2];
        double z = vectors[3];
        return new double[][] {
            {1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)},
            {2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)},
            {2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)}
        };
    }
}
