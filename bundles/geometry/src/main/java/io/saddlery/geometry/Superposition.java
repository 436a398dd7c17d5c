package io.saddlery.geometry;

import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** A symmetry of atoms: a new order, a turn that may be a reflection too, and a shift for each atom. */
public final class Superposition implements UnaryOperator<double[]> {
    private final int[] order;
    private final double[][] turn;
    private final double[] shifts;

    /** Atom i goes where the turn takes atom {@code order[i]}, plus its shift. */
    Superposition(int[] order, double[][] turn, double[] shifts) {
        this.order = order;
        this.turn = turn;
        this.shifts = shifts;
    }

    /** Another order, with every place kept. */
    public static Superposition reordering(int[] order) {
        return new Superposition(order, new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, new double[3 * order.length]);
    }

    Superposition shiftedBy(double[] more) {
        return new Superposition(order, turn, Vectors.plus(shifts, 1, more));
    }

    @Override
    public double[] apply(double[] x) {
        double[] moved = new double[x.length];
        Arrays.setAll(moved, at -> Vectors.dot(turn[at % 3], 0, x, 3 * order[at / 3], 3) + shifts[at]);
        return moved;
    }
}
