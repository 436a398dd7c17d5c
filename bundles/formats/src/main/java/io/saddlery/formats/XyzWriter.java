package io.saddlery.formats;

import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.StructureDetails;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes one frame of extended XYZ, with numbers that read back to the same bits. */
final class XyzWriter {
    private static final Set<String> RESERVED = Set.of("Lattice", "Properties", "pbc");
    private static final Pattern KEY = Pattern.compile("[A-Za-z_][\\w-]*");

    private XyzWriter() {}

    static void write(OutputStream stream, Structure structure, Map<String, String> info) throws IOException {
        BitSet fixed = new BitSet();
        Arrays.stream(structure.fixed()).forEach(fixed::set);
        boolean wholeAtoms = fixed.stream().allMatch(i -> fixed.get(i - i % 3 + (i + 1) % 3));
        int maskWidth = fixed.isEmpty() ? 0 : wholeAtoms ? 1 : 3;
        boolean labelled = !structure.species().stream().allMatch(Elements::isSymbol);

        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write(structure.atoms() + "\n" + comment(structure, maskWidth, labelled, info) + "\n");
        for (int atom = 0; atom < structure.atoms(); atom++) {
            String label = structure.species().get(atom);
            out.write(Elements.symbol(label));
            for (int axis = 0; axis < 3; axis++) {
                out.write(" " + structure.positions()[3 * atom + axis]);
            }
            for (int axis = 0; axis < maskWidth; axis++) {
                out.write(" " + flag(!fixed.get(3 * atom + axis)));
            }
            if (labelled) {
                out.write(" " + (label.isEmpty() ? Elements.UNKNOWN : label.replaceAll("\\s", "_")));
            }
            for (StructureDetails.Column column : structure.details().columns()) {
                out.write(" " + column.rows().get(atom));
            }
            out.write("\n");
        }
        out.flush();
    }

    private static String comment(Structure structure, int maskWidth, boolean labelled, Map<String, String> info) {
        List<String> pairs = new ArrayList<>();
        if (structure.cell().length > 0) {
            pairs.add("Lattice="
                    + value(Arrays.stream(structure.cell())
                            .mapToObj(Double::toString)
                            .collect(Collectors.joining(" "))));
        }
        pairs.add("Properties=species:S:1:pos:R:3"
                + (maskWidth > 0 ? ":move_mask:L:" + maskWidth : "")
                + (labelled ? ":" + XyzHeader.LABELS + ":S:1" : "")
                + structure.details().columns().stream()
                        .map(column -> ":" + column.name() + ":" + column.type() + ":" + column.width())
                        .collect(Collectors.joining()));
        Map<String, String> keys = new TreeMap<>(structure.details().keys());
        keys.keySet().removeIf(key -> !KEY.matcher(key).matches() || RESERVED.contains(key));
        info.forEach((key, text) -> {
            if (!KEY.matcher(key).matches() || RESERVED.stream().anyMatch(key::equalsIgnoreCase)) {
                throw new IllegalArgumentException("'" + key + "' cannot be a key of an XYZ comment line.");
            }
            keys.put(key, text);
        });
        keys.forEach((key, text) -> pairs.add(key + "=" + value(text)));
        boolean[] periodic = structure.periodic();
        pairs.add("pbc=" + value(flag(periodic[0]) + " " + flag(periodic[1]) + " " + flag(periodic[2])));
        return String.join(" ", pairs);
    }

    private static String value(String text) {
        if (text.matches("[\\w.+-]+")) {
            return text;
        }
        // ASE would join an empty value with the next pair.
        String line = text.isEmpty() ? " " : text.replaceAll("\\R|\\p{Cc}", " ");
        return '"' + line.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static String flag(boolean value) {
        return value ? "T" : "F";
    }
}
