package io.saddlery.benchmarks;

import io.saddlery.api.energy.Energy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A cheap molecule: springs between near atoms. It shares no code with the search, so it warms none of it up. */
final class Springs implements Energy {
    /** In angstrom; it spans three bonds, so that torsions are held too. */
    private static final double REACH = 4;

    private record Spring(int from, int to, double length, double stiffness) {}

    private final int dimension;
    private final List<Spring> springs = new ArrayList<>();

    Springs(double[] rest) {
        dimension = rest.length;
        for (int from = 0; from < dimension; from += 3) {
            for (int to = 0; to < from; to += 3) {
                double length = distance(rest, from, to);
                if (length < REACH) {
                    // About 30 eV/A^2 for a bond to hydrogen, and a few across an angle.
                    springs.add(new Spring(from, to, length, 40 / Math.pow(length, 3)));
                }
            }
        }
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        double energy = 0;
        for (Spring spring : springs) {
            double length = distance(x, spring.from(), spring.to());
            double stretch = length - spring.length();
            energy += spring.stiffness() * stretch * stretch / 2;
            for (int axis = 0; axis < 3; axis++) {
                double slope =
                        spring.stiffness() * stretch * (x[spring.from() + axis] - x[spring.to() + axis]) / length;
                gradient[spring.from() + axis] += slope;
                gradient[spring.to() + axis] -= slope;
            }
        }
        return energy;
    }

    private static double distance(double[] x, int from, int to) {
        double squares = 0;
        for (int axis = 0; axis < 3; axis++) {
            squares += Math.pow(x[from + axis] - x[to + axis], 2);
        }
        return Math.sqrt(squares);
    }
}
