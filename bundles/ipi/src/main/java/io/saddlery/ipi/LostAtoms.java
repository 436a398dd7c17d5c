package io.saddlery.ipi;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** LAMMPS drops the atoms beyond a side of its box that does not repeat, and reports no force on them ever after. */
final class LostAtoms extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Any force field acts between atoms this near, so a force of zero is not for want of neighbours. */
    private static final double NEIGHBOUR_ANGSTROM = 3.5;

    private final boolean centringHelps;

    private LostAtoms(int[] atoms, int axis, boolean centringHelps) {
        super("The i-PI client has lost " + Atoms.named(atoms) + ": LAMMPS centres its box on the origin, and"
                + " drops what lies outside along " + "xyz".charAt(axis) + " unless that boundary is periodic.");
        this.centringHelps = centringHelps;
    }

    /** Finds them as the atoms outside along one axis, if not one of those has a force. */
    static @Nullable LostAtoms among(TriangularFrame frame, double[] sent, double[] gradient) {
        int count = sent.length / 3;
        IntPredicate forceless = atom -> IntStream.range(3 * atom, 3 * atom + 3).allMatch(i -> gradient[i] == 0);
        if (IntStream.range(0, count).noneMatch(forceless)) {
            return null;
        }
        for (int axis = 0; axis < 3; axis++) {
            int along = axis;
            int[] outside = IntStream.range(0, count)
                    .filter(atom -> Math.floor(frame.shareOfBox(sent, atom)[along]) != 0)
                    .toArray();
            if (Arrays.stream(outside).allMatch(forceless)
                    && Arrays.stream(outside)
                            .anyMatch(
                                    atom -> !isFixed(frame, atom) && Atoms.nearest(sent, atom) < NEIGHBOUR_ANGSTROM)) {
                return new LostAtoms(outside, axis, frame.couldCentre(axis));
            }
        }
        return null;
    }

    /** A client may well hold the same atoms fixed as the user does. */
    private static boolean isFixed(TriangularFrame frame, int atom) {
        return Arrays.stream(frame.structure().fixed()).anyMatch(coordinate -> coordinate / 3 == atom);
    }

    boolean centringHelps() {
        return centringHelps;
    }

    String advice() {
        return getMessage()
                + (centringHelps
                        ? " Give the parameter `cell=centred`."
                        : " Check that LAMMPS has as many atoms as the start, and boundaries that agree with its pbc.");
    }
}
