package io.saddlery.ipi;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import io.saddlery.geometry.Lattice;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A structure as LAMMPS needs it: three vectors, the first along +x, the second in the xy plane, and none tilted by more
 * than half of another. LAMMPS puts the corner of that box at minus half of the diagonal entries. The atoms are turned
 * but never mirrored, since a force field may tell left from right.
 */
final class TriangularFrame {
    /** Between images where the file gives no vector: twice the usual reach of a force field or a dispersion term. */
    private static final double VACUUM_ANGSTROM = 25;

    /** Such a box grows in steps, so that similar starts get the same one. */
    private static final double BOX_STEP_ANGSTROM = 5;

    /** A relative difference that comes from the digits of a file. */
    private static final double ROUNDING = 1e-7;

    private final Structure structure;
    private final boolean centred;
    /** Row k is the client's axis k. */
    private final double[][] turn = new double[3][];

    private final double[][] vectors = new double[3][3];
    private final double[] shift = new double[3];
    private final boolean[] periodic = new boolean[3];
    private final boolean altersTheFile;

    /** If {@code centred}, each direction that does not repeat gets a new vector, and the atoms go to its middle. */
    TriangularFrame(Structure structure, boolean centred) {
        this.structure = structure;
        this.centred = centred;
        double[] cell = Arrays.copyOf(structure.cell(), 9);
        boolean[] kept = new boolean[3];
        for (int a = 0; a < 3; a++) {
            boolean given = Vectors.norm(Arrays.copyOfRange(cell, 3 * a, 3 * a + 3)) > 0;
            periodic[a] = given && structure.periodic()[a];
            kept[a] = periodic[a] || (given && !centred);
        }
        Lattice lattice = lattice(cell, kept);
        double[][] axes = lattice.axes;
        turn[0] = unit(axes[0]);
        turn[1] = unit(Vectors.plus(axes[1], -Vectors.dot(axes[1], turn[0]), turn[0]));
        turn[2] = Lattice.cross(turn[0], turn[1]);
        for (int a = 0; a < 3; a++) {
            if (lattice.periodic[a]) {
                // The opposite of a left-handed cell's last vector gives the same lattice.
                double sign = Math.signum(Vectors.dot(axes[a], turn[a]));
                for (int k = 0; k <= a; k++) {
                    vectors[a][k] = sign * Vectors.dot(axes[a], turn[k]);
                }
            } else {
                DoubleSummaryStatistics along = extentAlong(turn[a]);
                double edge = along.getMax() - along.getMin() + VACUUM_ANGSTROM;
                vectors[a][a] = BOX_STEP_ANGSTROM * Math.ceil(edge / BOX_STEP_ANGSTROM);
                shift[a] = centred ? -(along.getMin() + along.getMax()) / 2 : 0;
            }
        }
        lessenTilt(1, 0);
        lessenTilt(2, 1);
        lessenTilt(2, 0);
        altersTheFile = !near(toClient(structure.positions()), structure.positions())
                || IntStream.range(0, 3)
                        .anyMatch(a -> !near(turn[a], unit(a)) || (lattice.periodic[a] && !near(vectors[a], axes[a])));
    }

    /** Keeps the vectors that are marked, and has a unit vector at right angles to them in place of each other. */
    private Lattice lattice(double[] cell, boolean[] kept) {
        try {
            return new Lattice(new Structure(structure.species(), structure.positions(), cell, kept, new int[0]));
        } catch (InvalidInputException flat) {
            // Only the vectors that repeat have to be independent.
            return new Lattice(new Structure(structure.species(), structure.positions(), cell, periodic, new int[0]));
        }
    }

    private DoubleSummaryStatistics extentAlong(double[] axis) {
        return IntStream.range(0, structure.atoms())
                .mapToDouble(atom -> Vectors.dot(structure.positions(), 3 * atom, axis, 0, 3))
                .summaryStatistics();
    }

    private void lessenTilt(int tilted, int along) {
        double[] vector = vectors[tilted];
        double half = vectors[along][along] / 2;
        if (periodic[along] && Math.abs(vector[along]) > half * (1 + ROUNDING)) {
            Vectors.add(-Math.rint(vector[along] / (2 * half)), vectors[along], 0, vector, 0, 3);
        }
        // A hexagonal cell is at the limit, and LAMMPS allows nothing for rounding.
        if (Math.abs(vector[along]) > half && Math.abs(vector[along]) <= half * (1 + ROUNDING)) {
            vector[along] = Math.copySign(half, vector[along]);
        }
    }

    Structure structure() {
        return structure;
    }

    double[] cell() {
        return Stream.of(vectors).flatMapToDouble(Arrays::stream).toArray();
    }

    /** Whether it does more than supply the vectors that the file lacks. */
    boolean altersTheFile() {
        return altersTheFile;
    }

    boolean couldCentre(int axis) {
        return !centred && !periodic[axis];
    }

    double[] toClient(double[] x) {
        double[] sent = new double[x.length];
        Arrays.setAll(sent, i -> Vectors.dot(turn[i % 3], 0, x, i - i % 3, 3) + shift[i % 3]);
        for (int atom = 0; atom < x.length / 3; atom++) {
            double[] share = shareOfBox(sent, atom);
            for (int a = 0; a < 3; a++) {
                // LAMMPS moves an atom into its box by one period at most.
                if (periodic[a] && (share[a] <= -1 || share[a] >= 2)) {
                    Vectors.add(-Math.floor(share[a]), vectors[a], 0, sent, 3 * atom, 3);
                }
            }
        }
        return sent;
    }

    double[] turnBack(double[] gradient) {
        double[] back = new double[gradient.length];
        for (int i = 0; i < gradient.length; i++) {
            Vectors.add(gradient[i], turn[i % 3], 0, back, i - i % 3, 3);
        }
        return back;
    }

    /** Where an atom that is sent lies along each vector: from 0 to 1 inside the box of LAMMPS. */
    double[] shareOfBox(double[] sent, int atom) {
        double[] share = new double[3];
        for (int a = 2; a >= 0; a--) {
            double rest = sent[3 * atom + a] + vectors[a][a] / 2;
            for (int later = a + 1; later < 3; later++) {
                rest -= share[later] * vectors[later][a];
            }
            share[a] = rest / vectors[a][a];
        }
        return share;
    }

    private static boolean near(double[] a, double[] b) {
        return Vectors.distance(a, b) <= ROUNDING * Vectors.norm(b);
    }

    private static double[] unit(int axis) {
        return IntStream.range(0, 3).mapToDouble(k -> k == axis ? 1 : 0).toArray();
    }

    private static double[] unit(double[] vector) {
        return Vectors.unit(vector).orElseThrow();
    }
}
