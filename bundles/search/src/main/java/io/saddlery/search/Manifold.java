package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Constraint;
import io.saddlery.api.energy.HessianEntries;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;

/** A problem's constraint, with the fixed coordinates taken into account. */
final class Manifold {
    private static final double TURN = 1e-5;

    private final Constraint constraint;
    private final int equations;
    private final double[] moved;
    private final double[] projected;

    Manifold(Constraint constraint, Coordinates coordinates) {
        if (!coordinates.isUniform()) {
            throw new InvalidInputException(
                    "A constraint cannot be combined with an inner product of unequal weights.");
        }
        this.constraint = constraint;
        moved = coordinates.newUserPosition();
        projected = new double[moved.length];
        int all = constraint.equations(moved.length);
        constraint.retract(moved);
        if (!Double.isFinite(Vectors.norm(moved))) {
            throw new InvalidInputException(
                    "The start cannot be moved onto the constraint; give one nearer to it. The equations must also be independent"
                            + " there and have a slope, which a norm has not at 0.");
        }
        equations = all - equationsAmong(coordinates.fixed());
    }

    /** Fixed coordinates must take whole equations with them; the projector's trace there tells how many. */
    private int equationsAmong(int[] fixed) {
        double trace = 0;
        for (int i : fixed) {
            Arrays.fill(projected, 0);
            projected[i] = 1;
            constraint.project(moved, projected);
            trace += projected[i];
            for (int j : fixed) {
                projected[j] = 0;
            }
            if (Vectors.norm(projected) > 1e-10) {
                throw new InvalidInputException("The constraint ties fixed coordinate " + (i + 1)
                        + " to free ones: fix all the coordinates of an equation, or none.");
            }
        }
        return fixed.length - (int) Math.round(trace);
    }

    /** The number of equations on the free coordinates. */
    int equations() {
        return equations;
    }

    void retract(double[] x) {
        constraint.retract(x);
    }

    void project(double[] x, double[] vector) {
        constraint.project(x, vector);
    }

    boolean curvatureEntries(double[] x, double[] gradient, HessianEntries entries) {
        return constraint.curvatureEntries(x, gradient, entries);
    }

    /** Adds what the manifold's curvature gives to a Hessian product: the change of the projector along v, on g. */
    void addCurvature(double[] x, double[] gradient, double[] v, double[] product) {
        double length = Vectors.norm(v);
        if (length == 0) {
            return;
        }
        double h = TURN * Math.max(Vectors.largest(x, x.length), TURN) / length;
        for (int sign = -1; sign <= 1; sign += 2) {
            Vectors.move(x, sign * h, v, moved);
            System.arraycopy(gradient, 0, projected, 0, x.length);
            constraint.project(moved, projected);
            Vectors.add(sign / (2 * h), projected, 0, product, 0, x.length);
        }
    }
}
