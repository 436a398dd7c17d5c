package io.saddlery.formats;

import io.saddlery.formats.Text.Line;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the comment line of an extended XYZ frame says: the cell, its periodicity and the columns. */
final class XyzHeader {
    /** The column that keeps labels which are no chemical symbols, and which ASE would refuse as species. */
    static final String LABELS = "species_label";

    private static final Pattern PAIR = Pattern.compile("(?<![^\\s,;])([\\w-]++)\\s*+=\\s*+"
            + "(\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+'|\\{[^}]*+}|\\[(?:[^\\[\\]]++|\\[[^\\[\\]]*+])*+]|\\S*+)");
    private static final int MOST_COLUMNS = 10_000;

    /** Where a property stands in an atom's line. */
    record Column(int first, int width) {}

    private final Source source;
    private final int line;
    private final Map<String, String> pairs = new HashMap<>();
    private final Map<String, Column> columns = new HashMap<>();
    private int width;

    XyzHeader(Source source, Line comment) {
        this.source = source;
        this.line = comment.number();
        for (Matcher pair = PAIR.matcher(comment.text()); pair.find(); ) {
            pairs.put(pair.group(1).toLowerCase(Locale.ROOT), pair.group(2));
        }
        readColumns(String.join("", items("properties").orElse(List.of("species:S:1:pos:R:3"))));
    }

    private void readColumns(String properties) {
        String[] parts = properties.split(":", -1);
        for (int i = 0; i < parts.length; i += 3) {
            long count = i + 2 < parts.length ? Numbers.count(parts[i + 2]) : -1;
            if (count < 1 || width + count > MOST_COLUMNS) {
                throw source.error(line, "Properties must be triples such as species:S:1:pos:R:3");
            }
            columns.put(parts[i].toLowerCase(Locale.ROOT), new Column(width, (int) count));
            width += (int) count;
        }
    }

    /** How many values an atom's line has at least. */
    int width() {
        return width;
    }

    Column positions() {
        return column("pos", "positions")
                .filter(column -> column.width() == 3)
                .orElseThrow(() -> source.error(line, "Properties has no pos:R:3"));
    }

    Optional<Column> species() {
        return column(LABELS, "species", "symbols", "element", "z", "numbers");
    }

    Optional<Column> moveMask() {
        Optional<Column> mask = column("move_mask");
        if (mask.isPresent() && mask.get().width() != 1 && mask.get().width() != 3) {
            throw source.error(line, "move_mask must have 1 or 3 columns");
        }
        return mask;
    }

    private Optional<Column> column(String... names) {
        return Arrays.stream(names).map(columns::get).filter(Objects::nonNull).findFirst();
    }

    /** The lattice vectors one after another, or no numbers. */
    double[] cell() {
        Optional<List<String>> items = items("lattice");
        if (items.isEmpty()) {
            return new double[0];
        }
        List<String> spaced = Text.words(pairs.getOrDefault("lattice", "").replace('"', ' '));
        List<String> words = items.get().size() > 9 && spaced.size() == 9 ? spaced : items.get();
        if (words.size() != 9) {
            throw source.error(line, "Lattice needs 9 numbers in quotes, not " + words.size());
        }
        return words.stream()
                .mapToDouble(word -> Numbers.parseEitherMark(word, source, line))
                .toArray();
    }

    /** Without pbc, a frame that has a Lattice repeats along all of it. */
    boolean[] periodic() {
        boolean hasLattice = pairs.containsKey("lattice");
        List<String> flags = items("pbc").orElse(List.of(hasLattice ? "T" : "F"));
        if (flags.size() != 1 && flags.size() != 3) {
            throw source.error(line, "pbc needs 3 flags, such as \"T T F\"");
        }
        boolean[] periodic = new boolean[3];
        for (int axis = 0; axis < 3; axis++) {
            periodic[axis] = flag(flags.get(axis % flags.size()), source, line);
            if (periodic[axis] && !hasLattice) {
                throw source.error(line, "pbc makes the frame periodic, but it has no Lattice");
            }
        }
        return periodic;
    }

    static boolean flag(String word, Source source, int line) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "t", "true", ".true.", "1" -> true;
            case "f", "false", ".false.", "0" -> false;
            default -> throw source.error(line, Source.quote(word) + " is neither T nor F");
        };
    }

    private Optional<List<String>> items(String key) {
        return Optional.ofNullable(pairs.get(key)).map(value -> Text.words(value.replaceAll("[\"'{}\\[\\],]", " ")));
    }
}
