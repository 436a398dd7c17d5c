package io.saddlery.atoms;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.ZeroModes;
import java.util.Arrays;

/** A sum over pairs of atoms, cut and shifted to zero at a cutoff. For one search at a time. */
abstract class PairEnergy implements Energy, ExactHessian, Atomic, ZeroModes, Equivalence {
    final Structure structure;
    final PairPotential potential;
    final double cutoff;

    private final NeighbourList neighbours;
    private final Springs hessian;
    private final Equivalence matcher;
    private final double shift;
    private final double touching;
    private final double[] vector = new double[3];
    private final double[] pair = new double[3];

    /** Receives each pair within the cutoff. The separation array is reused. */
    @FunctionalInterface
    interface PairVisitor {
        void visit(int i, int j, double[] separation, double squaredLength);
    }

    PairEnergy(Structure structure, PairPotential potential, double cutoff, double length, Equivalence matcher) {
        this.structure = structure;
        this.potential = potential;
        this.cutoff = cutoff;
        this.matcher = matcher;
        neighbours = new NeighbourList(structure, cutoff);
        hessian = new Springs(3 * structure.atoms());
        touching = 1e-12 * length * length;
        potential.evaluate(cutoff * cutoff, pair);
        shift = Double.isInfinite(cutoff) ? 0 : pair[0];
    }

    @Override
    public final int dimension() {
        return 3 * structure.atoms();
    }

    @Override
    public final Structure structure() {
        return structure;
    }

    @Override
    public final double evaluate(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        if (!neighbours.update(x)) {
            return Double.NaN;
        }
        double total = 0;
        for (int i = 0; i < structure.atoms(); i++) {
            total += addPairsOf(i, x, gradient);
        }
        return total;
    }

    private double addPairsOf(int i, double[] x, double[] gradient) {
        double sum = 0;
        double gx = 0;
        double gy = 0;
        double gz = 0;
        for (int at = neighbours.start(i); at < neighbours.start(i + 1); at++) {
            double squared = neighbours.separation(x, i, at, vector);
            if (squared > cutoff * cutoff) {
                continue;
            }
            int j = neighbours.other(at);
            if (squared < touching) {
                throw new InvalidInputException("Atoms " + (i + 1) + " and " + (j + 1) + " are at the same place.");
            }
            potential.evaluate(squared, pair);
            sum += pair[0] - shift;
            gx += pair[1] * vector[0];
            gy += pair[1] * vector[1];
            gz += pair[1] * vector[2];
            gradient[3 * j] += pair[1] * vector[0];
            gradient[3 * j + 1] += pair[1] * vector[1];
            gradient[3 * j + 2] += pair[1] * vector[2];
        }
        gradient[3 * i] -= gx;
        gradient[3 * i + 1] -= gy;
        gradient[3 * i + 2] -= gz;
        return sum;
    }

    @Override
    public final LinearOperator hessian(double[] x) {
        hessian.clear();
        visitPairs(x, cutoff, (i, j, separation, squared) -> {
            potential.evaluate(squared, pair);
            hessian.add(i, j, separation, squared, pair[2], pair[1]);
        });
        return hessian;
    }

    final void visitPairs(double[] x, double within, PairVisitor visitor) {
        double limit = Math.min(within, cutoff);
        for (int i = 0, atoms = neighbours.update(x) ? structure.atoms() : 0; i < atoms; i++) {
            for (int at = neighbours.start(i); at < neighbours.start(i + 1); at++) {
                double squared = neighbours.separation(x, i, at, vector);
                if (squared <= limit * limit) {
                    visitor.visit(i, neighbours.other(at), vector, squared);
                }
            }
        }
    }

    @Override
    public final double fingerprint(double[] x) {
        return matcher.fingerprint(x);
    }

    @Override
    public final boolean same(double[] a, double[] b, double tolerance) {
        return matcher.same(a, b, tolerance);
    }
}
