package io.saddlery.shell.options;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import io.saddlery.shell.output.TextBlock;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares what the files of a connection's ends say beside their atoms. The energy is made from the first alone. */
final class EndStructures {
    /** Lattice vectors that agree to this share of their length differ only by the digits that their files keep. */
    private static final double SAME_VECTOR = 1e-4;

    /** The keys that set the electronic state, each with the value that a file without it is taken to mean. */
    private static final Map<String, String> STATE_KEYS =
            Map.of("charge", "0", "total_charge", "0", "multiplicity", "1", "mult", "1", "uhf", "0");

    private EndStructures() {}

    static void requireSameSystem(Structure first, Structure second) {
        requireSameCell(first.withoutZeroVectors(), second.withoutZeroVectors());
        second.details().keys().forEach((key, value) -> requireSameState(first, key, value));
    }

    private static void requireSameCell(Structure first, Structure second) {
        if (!Arrays.equals(first.periodic(), second.periodic())) {
            throw new InvalidInputException("The ends differ in their periodic directions: the first has pbc=\""
                    + flags(first) + "\", and the second pbc=\"" + flags(second) + "\".");
        }
        for (int axis = 0; axis < 3; axis++) {
            if (first.periodic()[axis]) {
                double[] a = Arrays.copyOfRange(first.cell(), 3 * axis, 3 * axis + 3);
                double[] b = Arrays.copyOfRange(second.cell(), 3 * axis, 3 * axis + 3);
                double size = Arrays.stream(a).map(Math::abs).max().orElseThrow();
                if (IntStream.range(0, 3).anyMatch(i -> Math.abs(a[i] - b[i]) > SAME_VECTOR * size)) {
                    throw new InvalidInputException(
                            "The ends have different cells: lattice vector " + (axis + 1) + " is ("
                                    + TextBlock.vector(a, 8) + ") in the first and (" + TextBlock.vector(b, 8)
                                    + ") in the second. A path keeps one cell.");
                }
            }
        }
    }

    private static String flags(Structure atoms) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> atoms.periodic()[axis] ? "T" : "F")
                .collect(Collectors.joining(" "));
    }

    private static void requireSameState(Structure first, String key, String value) {
        String usual = STATE_KEYS.get(key.toLowerCase(Locale.ROOT));
        if (usual == null) {
            return;
        }
        Optional<String> stated = first.details().keys().entrySet().stream()
                .filter(pair -> pair.getKey().equalsIgnoreCase(key))
                .map(Map.Entry::getValue)
                .findFirst();
        if (!sameValue(stated.orElse(usual), value)) {
            throw new InvalidInputException("The ends differ in " + key + ": the first has " + stated.orElse("none")
                    + ", and the second " + value + ". A path stays on one energy surface.");
        }
    }

    private static boolean sameValue(String a, String b) {
        return a.equals(b) || (Numbers.real(a).isPresent() && Numbers.real(a).equals(Numbers.real(b)));
    }
}
