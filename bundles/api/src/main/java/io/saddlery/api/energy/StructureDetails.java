package io.saddlery.api.energy;

import io.saddlery.api.InvalidInputException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a file says of its atoms beside their places: the members that a {@link Structure} has gained. Immutable. */
public final class StructureDetails {
    /** Nothing to add. */
    public static final StructureDetails NONE = new StructureDetails(Map.of(), List.of());

    private final Map<String, String> keys;
    private final List<Column> columns;

    /**
     * A property of each atom, as a column of extended XYZ.
     *
     * @param name such as {@code masses}
     * @param type {@code R} for reals, {@code I} for integers, {@code L} for flags or {@code S} for words
     * @param width the number of values for each atom
     * @param rows each atom's values as they are written, with one space between them
     */
    public record Column(String name, String type, int width, List<String> rows) {
        private static final Pattern NAME = Pattern.compile("[^\\s:\"'\\\\]+");

        /** Checks that it can be written. */
        public Column {
            rows = List.copyOf(rows);
            if (!NAME.matcher(name).matches()
                    || !List.of("R", "I", "L", "S").contains(type)
                    || !rows.stream().allMatch(row -> holdsWords(row, width))) {
                throw new InvalidInputException(
                        "A column needs a plain name, the type R, I, L or S, and as many values in each row as its width.");
            }
        }

        private static boolean holdsWords(String row, int count) {
            String[] words = row.split(" ", -1);
            return words.length == count
                    && !Arrays.asList(words).contains("")
                    && row.chars().allMatch(c -> c >= ' ');
        }
    }

    private StructureDetails(Map<String, String> keys, List<Column> columns) {
        this.keys = keys;
        this.columns = columns;
    }

    /** Properties of the whole, such as {@code charge}, sorted by name. The values have no quotes round them. */
    public Map<String, String> keys() {
        return keys;
    }

    /** Sets the keys. */
    public StructureDetails withKeys(Map<String, String> pairs) {
        return new StructureDetails(Collections.unmodifiableMap(new TreeMap<>(pairs)), columns);
    }

    /** The atoms' properties beside their species, positions and fixed coordinates. */
    public List<Column> columns() {
        return columns;
    }

    /** The column of this name, in any case. */
    public Optional<Column> column(String name) {
        return columns.stream()
                .filter(column -> column.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** Adds a column, in place of any of the same name. */
    public StructureDetails withColumn(Column added) {
        Stream<Column> others = columns.stream().filter(column -> !column.name().equals(added.name()));
        return new StructureDetails(
                keys, Stream.concat(others, Stream.of(added)).toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StructureDetails details
                && keys.equals(details.keys)
                && columns.equals(details.columns);
    }

    @Override
    public int hashCode() {
        return Objects.hash(keys, columns);
    }

    @Override
    public String toString() {
        return "StructureDetails[keys=" + keys + ", columns=" + columns + "]";
    }
}
