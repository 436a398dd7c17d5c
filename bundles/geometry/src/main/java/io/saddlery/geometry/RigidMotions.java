package io.saddlery.geometry;

import io.saddlery.api.energy.Structure;
import io.saddlery.linalg.SymmetricEigen;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The directions in which atoms move together. */
public final class RigidMotions {
    // Of the largest moment of inertia. A chain this straight is close to a line, where turning about the axis is the
    // same as bending and has real curvature; a search must be free to follow that.
    private static final double NEARLY_LINEAR = 0.01;

    private RigidMotions() {}

    /** The translations and turns of a structure's atoms at {@code x}. */
    public static List<double[]> of(Structure structure, double[] x) {
        List<double[]> modes = translations(x.length);
        // Each turn is scaled to the size of a translation, which has no unit of length.
        for (double[] turn : rotations(structure, x)) {
            Vectors.unit(turn).ifPresent(modes::add);
        }
        return modes;
    }

    private static List<double[]> translations(int dimension) {
        List<double[]> modes = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            double[] mode = new double[dimension];
            for (int at = axis; at < dimension; at += 3) {
                mode[at] = 1;
            }
            modes.add(mode);
        }
        return modes;
    }

    /** A free cluster turns about three axes, a wire about its own, and a slab or a crystal about none. */
    private static List<double[]> rotations(Structure structure, double[] x) {
        double[] centre = new double[3];
        for (int at = 0; at < x.length; at++) {
            centre[at % 3] += 3 * x[at] / x.length;
        }
        int[] repeating =
                IntStream.range(0, 3).filter(a -> structure.periodic()[a]).toArray();
        if (repeating.length == 1) {
            double[] axis = Arrays.copyOfRange(structure.cell(), 3 * repeating[0], 3 * repeating[0] + 3);
            double[] mode = turn(
                    x,
                    centre,
                    Arrays.stream(axis).map(c -> c / Vectors.norm(axis)).toArray());
            return Vectors.dot(mode, mode) > NEARLY_LINEAR * Vectors.dot(axis, axis) / structure.atoms()
                    ? List.of(mode)
                    : List.of();
        }
        return repeating.length == 0 ? rotationsAbout(centre, x) : List.of();
    }

    /** The turns about the principal axes through a centre. */
    public static List<double[]> rotationsAbout(double[] centre, double[] x) {
        double[] inertia = new double[9];
        for (int at = 0; at < x.length; at += 3) {
            for (int a = 0; a < 3; a++) {
                for (int b = 0; b < 3; b++) {
                    inertia[3 * a + b] -= (x[at + a] - centre[a]) * (x[at + b] - centre[b]);
                    inertia[4 * a] += (x[at + b] - centre[b]) * (x[at + b] - centre[b]);
                }
            }
        }
        double[] moments = new double[3];
        new SymmetricEigen(3).solve(inertia, 3, moments);
        return IntStream.range(0, 3)
                .filter(a -> moments[a] > NEARLY_LINEAR * moments[2])
                .mapToObj(a -> turn(x, centre, Arrays.copyOfRange(inertia, 3 * a, 3 * a + 3)))
                .toList();
    }

    private static double[] turn(double[] x, double[] centre, double[] axis) {
        double[] mode = new double[x.length];
        for (int at = 0; at < x.length; at += 3) {
            double[] arm = {x[at] - centre[0], x[at + 1] - centre[1], x[at + 2] - centre[2]};
            for (int a = 0; a < 3; a++) {
                mode[at + a] = axis[(a + 1) % 3] * arm[(a + 2) % 3] - axis[(a + 2) % 3] * arm[(a + 1) % 3];
            }
        }
        return mode;
    }
}
