package io.saddlery.linalg.grid;

import io.saddlery.linalg.Vectors;
import java.util.Arrays;

/**
 * A direction A u + b in which the fields can move together, alike at every node.
 *
 * @param turn the antisymmetric A, with a row for each field
 * @param shift b
 */
record Motion(double[][] turn, double[] shift) {
    boolean turns() {
        return Arrays.stream(turn).anyMatch(row -> Vectors.norm(row) > 0);
    }

    /** The direction at these unknowns. */
    double[] at(double[] u) {
        int nodes = u.length / shift.length;
        double[] direction = new double[u.length];
        for (int f = 0; f < shift.length; f++) {
            Arrays.fill(direction, f * nodes, (f + 1) * nodes, shift[f]);
            for (int g = 0; g < shift.length; g++) {
                if (turn[f][g] != 0) {
                    Vectors.add(turn[f][g], u, g * nodes, direction, f * nodes, nodes);
                }
            }
        }
        return direction;
    }
}
