package io.saddlery.formats;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** The columns of an XYZ frame, as the key Properties on its comment line lists them. */
final class XyzHeader {
    /** The column that keeps labels which are no chemical symbols, and which ASE would refuse as species. */
    static final String LABELS = "species_label";

    private static final Pattern NO_OTHER_NAME = Pattern.compile("");
    private static final int MOST_COLUMNS = 10_000;

    /** Where a property stands in an atom's line, and the capital letter of its type. */
    record Column(String name, String type, int first, int width) {
        boolean real() {
            return type.equals("R");
        }
    }

    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final Column positions;
    private final Optional<Column> species;
    private int width;

    XyzHeader(XyzComment comment) {
        String[] parts = comment.find(
                        "Properties", NO_OTHER_NAME, pair -> pair.value().contains(":"))
                .map(pair -> String.join("", pair.items()))
                .orElse("species:S:1:pos:R:3")
                .split(":", -1);
        for (int i = 0; i < parts.length; i += 3) {
            long count = i + 2 < parts.length ? Numbers.count(parts[i + 2]) : -1;
            if (count < 1 || width + count > MOST_COLUMNS) {
                throw comment.error("Properties must be triples such as species:S:1:pos:R:3");
            }
            columns.put(
                    parts[i].toLowerCase(Locale.ROOT),
                    new Column(parts[i], parts[i + 1].toUpperCase(Locale.ROOT), width, (int) count));
            width += (int) count;
        }
        positions = column("pos", "positions")
                .filter(column -> column.width() == 3)
                .orElseThrow(() -> comment.error("Properties has no pos:R:3"));
        species = column(LABELS, "species", "symbols", "element", "z", "numbers");
    }

    /** How many values an atom's line has at least. */
    int width() {
        return width;
    }

    Collection<Column> columns() {
        return columns.values();
    }

    /** Whether the column gives the species or the position, or has a name under which those are written. */
    boolean placesAtom(Column column) {
        return column.equals(positions)
                || species.filter(column::equals).isPresent()
                || column.name().equalsIgnoreCase("species");
    }

    /** The three words of an atom's line that give its position. */
    List<String> position(List<String> words) {
        return words.subList(positions.first(), positions.first() + 3);
    }

    String species(List<String> words) {
        return species.map(column -> Elements.normalise(words.get(column.first())))
                .orElse(Elements.UNKNOWN);
    }

    /** Whether the words could be an atom's, even a damaged one. */
    boolean couldBeAtom(List<String> words) {
        int label = species.map(Column::first).orElse(-1);
        boolean labelled = label >= 0 && label < words.size();
        if (labelled && Numbers.isNumber(words.get(label)) && Numbers.count(words.get(label)) < 0) {
            return false;
        }
        long numbers = words.stream()
                .skip(positions.first())
                .limit(3)
                .filter(word -> Numbers.isNumber(word.replace(',', '.')))
                .count();
        return numbers == 3
                || (numbers > 0
                        && labelled
                        && !Numbers.isNumber(words.get(label))
                        && Elements.isSymbol(species(words)));
    }

    private Optional<Column> column(String... names) {
        return Arrays.stream(names).map(columns::get).filter(Objects::nonNull).findFirst();
    }
}
