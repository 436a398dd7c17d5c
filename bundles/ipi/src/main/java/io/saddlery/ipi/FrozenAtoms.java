package io.saddlery.ipi;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Notices a client that zeroes the forces on atoms which the search takes to be free. A force that is zero by symmetry
 * comes back as soon as its coordinate moves, so that costs no call. One that does not is put to a test: it is frozen if
 * the energy depends on the coordinate, which that of an atom out of reach does not.
 */
final class FrozenAtoms {
    private static final double MOVED_ANGSTROM = 1e-6;

    /** Even from a minimum, a nudge of this size costs a bound atom far more than {@link #CHANGED_EV}. */
    private static final double NUDGE_ANGSTROM = 0.03;

    private static final double CHANGED_EV = 1e-5;

    /** An atom is not out of reach if its nearest neighbour is within this many times that of an atom with a force. */
    private static final double AS_NEAR = 1.3;

    /** The free coordinates that have never had a force. */
    private final BitSet suspects = new BitSet();

    private double @Nullable [] first;
    private @Nullable String finding;

    FrozenAtoms(Structure structure) {
        suspects.set(0, structure.positions().length);
        Arrays.stream(structure.fixed()).forEach(suspects::clear);
    }

    synchronized void watch(double[] x, Answer answer, Function<double[], Optional<Answer>> client) {
        double[] origin = first == null ? x.clone() : first;
        first = origin;
        acquit(answer);
        if (suspects.stream().anyMatch(i -> Math.abs(x[i] - origin[i]) > MOVED_ANGSTROM)) {
            finding = examine(x, answer.energy(), client);
            suspects.clear();
        }
        if (finding != null) {
            throw new InvalidInputException(finding);
        }
    }

    private @Nullable String examine(double[] x, double energy, Function<double[], Optional<Answer>> client) {
        Random random = new Random(1);
        while (!suspects.isEmpty()) {
            double[] nudged = x.clone();
            suspects.stream().forEach(i -> nudged[i] += NUDGE_ANGSTROM * (2 * random.nextDouble() - 1));
            Optional<Answer> answer = client.apply(nudged);
            if (answer.isEmpty()) {
                return null;
            }
            // If some were innocent, the change of energy may be theirs.
            if (!acquit(answer.get())) {
                return Math.abs(answer.get().energy() - energy) > CHANGED_EV ? frozen() : unknownToClient(x);
            }
        }
        return null;
    }

    private boolean acquit(Answer answer) {
        int[] innocent =
                suspects.stream().filter(i -> answer.gradient()[i] != 0).toArray();
        Arrays.stream(innocent).forEach(suspects::clear);
        return innocent.length > 0;
    }

    /** LAMMPS, if it has fewer atoms than it is sent, answers for the rest with zeros. */
    private @Nullable String unknownToClient(double[] x) {
        int known = (suspects.previousClearBit(x.length - 1) + 3) / 3;
        boolean ignored = known > 1 && 3 * known < x.length && Atoms.nearest(x, known) < AS_NEAR * Atoms.nearest(x, 0);
        return ignored
                ? "The i-PI client ignores all but the first " + known + " of the " + x.length / 3
                        + " atoms. Give it the same atoms as the start."
                : null;
    }

    private String frozen() {
        int[] atoms = suspects.stream().map(i -> i / 3).distinct().toArray();
        boolean whole = suspects.cardinality() == 3 * atoms.length;
        return "The i-PI client zeroes the forces on " + Atoms.named(atoms) + (whole ? "" : " along some axes")
                + ", but the search would move them. Hold them here too, with `fixed`"
                + (whole ? "" : " or, for single axes, a move_mask column in the start")
                + ", or free them in the client.";
    }
}
