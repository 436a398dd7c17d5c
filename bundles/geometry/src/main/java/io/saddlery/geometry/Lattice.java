package io.saddlery.geometry;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A structure's cell, with each axis that does not repeat replaced by a unit vector at right angles to the others. */
public final class Lattice {
    public final boolean[] periodic;
    public final double[][] axes = new double[3][];
    /** Row a gives the coordinate along axis a, and its length is one over the cell's height. */
    public final double[][] duals = new double[3][];

    public Lattice(Structure structure) {
        periodic = structure.periodic();
        List<double[]> spanned = new ArrayList<>();
        for (int a = 0; a < 3; a++) {
            if (periodic[a]) {
                axes[a] = Arrays.copyOfRange(structure.cell(), 3 * a, 3 * a + 3);
                double[] rest = without(spanned, axes[a]);
                if (!(Vectors.norm(rest) > 1e-9 * Vectors.norm(axes[a]))) {
                    throw new InvalidInputException(
                            "The Lattice is flat: periodic vector " + (a + 1) + " is zero or depends on the others.");
                }
                spanned.add(unit(rest));
            }
        }
        for (int a = 0; a < 3; a++) {
            if (!periodic[a]) {
                axes[a] = unit(Stream.of(new double[] {1, 0, 0}, new double[] {0, 1, 0}, new double[] {0, 0, 1})
                        .map(axis -> without(spanned, axis))
                        .max(Comparator.comparingDouble(Vectors::norm))
                        .orElseThrow());
                spanned.add(axes[a]);
            }
        }
        for (int a = 0; a < 3; a++) {
            double[] normal = cross(axes[(a + 1) % 3], axes[(a + 2) % 3]);
            double volume = Vectors.dot(normal, axes[a]);
            duals[a] = Arrays.stream(normal).map(c -> c / volume).toArray();
        }
    }

    /** The same lattice on its shortest vectors, so that a skewed cell has no more images in reach than it must. */
    public static Lattice reduced(Structure structure) {
        Lattice given = new Lattice(structure);
        if (!structure.isPeriodic()) {
            return given;
        }
        LatticeReduction.reduce(IntStream.range(0, 3)
                .filter(a -> given.periodic[a])
                .mapToObj(a -> given.axes[a])
                .toList());
        double[] cell = Stream.of(given.axes).flatMapToDouble(Arrays::stream).toArray();
        return new Lattice(
                new Structure(structure.species(), structure.positions(), cell, given.periodic, structure.fixed()));
    }

    public double height(int a) {
        return 1 / Vectors.norm(duals[a]);
    }

    /** Shortens the gap between two atoms by whole cells, in place, and returns it. */
    public double[] wrap(double[] gap) {
        for (int a = 0; a < 3; a++) {
            double cells = periodic[a] ? Math.rint(Vectors.dot(duals[a], gap)) : 0;
            Vectors.move(gap, -cells, axes[a], gap);
        }
        return gap;
    }

    public static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    private static double[] without(List<double[]> orthonormal, double[] vector) {
        double[] rest = vector.clone();
        orthonormal.forEach(other -> Vectors.add(-Vectors.dot(other, rest), other, 0, rest, 0, 3));
        return rest;
    }

    private static double[] unit(double[] vector) {
        double length = Vectors.norm(vector);
        return Arrays.stream(vector).map(c -> c / length).toArray();
    }
}
