package io.saddlery.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Grid;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.StructureDetails;
import io.saddlery.api.io.ShapedStart;
import io.saddlery.api.io.Start;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Takes starts from earlier results: one JSON object, one a line, or an array of them. */
final class ResultReader {
    private static final int FORMAT = 1;
    private static final Pattern START =
            Pattern.compile("\\s*+(?:(?://|#)[^\\r\\n]*+\\s*+)*+(?:\\[\\s*+)?+\\{\\s*+[\"'}/]");
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .build())
            .build();

    private final Source source;
    private final JsonParser parser;
    private int numbers;

    private ResultReader(Source source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
    }

    static boolean matches(Text text) {
        return START.matcher(text.content()).lookingAt();
    }

    static List<ShapedStart> read(Text text) {
        try (JsonParser parser = JSON.createParser(text.verbatim())) {
            return new ResultReader(text.source(), parser).results();
        } catch (StreamConstraintsException e) {
            throw text.source()
                    .error("the JSON passes the limit of " + Limits.NESTING + " levels, or that of "
                            + Limits.NUMBER_LENGTH + " characters in a number");
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
            String cause = e.getOriginalMessage().split(": | \\(|\\R", 2)[0];
            throw text.source().error(line, "the JSON is damaged or cut short (" + cause + ")");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<ShapedStart> results() throws IOException {
        List<ShapedStart> starts = new ArrayList<>();
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            if (token == JsonToken.START_OBJECT) {
                starts.add(result());
            } else if (!token.isStructStart() && !token.isStructEnd()) {
                throw error("expected a result in braces");
            }
        }
        return starts;
    }

    private ShapedStart result() throws IOException {
        double[] position = {};
        Atoms atoms = null;
        Grid grid = null;
        for (String name = nextField(); name != null; name = nextField()) {
            switch (name) {
                case "format" -> {
                    if (parser.getValueAsInt() != FORMAT) {
                        throw error("the result has format " + Source.quote(parser.getText())
                                + ", but this version reads format " + FORMAT);
                    }
                }
                case "position" -> position = numbers(name);
                case "grid" -> grid = parser.hasToken(JsonToken.START_OBJECT) ? grid() : null;
                case "structure" -> atoms = parser.hasToken(JsonToken.START_OBJECT) ? atoms() : null;
                default -> parser.skipChildren();
            }
        }
        if (position.length == 0) {
            throw error("the object has no \"position\", so it is not the result of a search");
        }
        if (grid != null && grid.nodes() * grid.fields().size() != position.length) {
            throw error("the \"grid\" does not fit the position");
        }
        try {
            ShapedStart start = ShapedStart.of(
                    new Start(position, atoms == null ? Optional.empty() : Optional.of(atoms.at(position))));
            return grid == null ? start : start.withGrid(grid);
        } catch (InvalidInputException e) {
            throw error("the \"structure\" does not fit the position");
        }
    }

    private Grid grid() throws IOException {
        List<Map<String, String>> axes = new ArrayList<>();
        List<String> fields = List.of();
        for (String name = nextField(); name != null; name = nextField()) {
            if (name.equals("fields")) {
                fields = words(name);
            } else if (name.equals("axes") && parser.hasToken(JsonToken.START_ARRAY)) {
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    axes.add(texts(name));
                }
            } else {
                parser.skipChildren();
            }
        }
        try {
            return new Grid(axes.stream().map(ResultReader::axis).toList(), fields);
        } catch (IllegalArgumentException e) {
            throw error("the \"grid\" needs \"fields\", and one to three \"axes\" with from, to, points and ends");
        }
    }

    private static Axis axis(Map<String, String> members) {
        return new Axis(
                members.getOrDefault("name", ""),
                Double.parseDouble(members.getOrDefault("from", "")),
                Double.parseDouble(members.getOrDefault("to", "")),
                Integer.parseInt(members.getOrDefault("points", "")),
                Axis.Ends.valueOf(members.getOrDefault("ends", "").toUpperCase(Locale.ROOT)));
    }

    private record Atoms(
            List<String> species, double[] cell, boolean[] periodic, int[] fixed, StructureDetails details) {
        Structure at(double[] position) {
            return new Structure(species, position, cell, periodic, fixed, details);
        }
    }

    private Atoms atoms() throws IOException {
        List<String> species = List.of();
        double[] cell = {};
        boolean[] periodic = new boolean[3];
        int[] fixed = {};
        StructureDetails details = StructureDetails.NONE;
        for (String name = nextField(); name != null; name = nextField()) {
            switch (name) {
                case "species" -> species = words(name);
                case "cell" -> cell = numbers(name);
                case "periodic" -> {
                    List<String> flags = words(name);
                    periodic = new boolean[flags.size()];
                    for (int axis = 0; axis < periodic.length; axis++) {
                        periodic[axis] = Flags.parse(flags.get(axis), source, line());
                    }
                }
                case "fixed" ->
                    fixed = Arrays.stream(numbers(name)).mapToInt(i -> (int) i).toArray();
                case "keys" -> details = details.withKeys(texts(name));
                case "columns" -> details = withColumns(details);
                default -> parser.skipChildren();
            }
        }
        return new Atoms(species, cell, periodic, fixed, details);
    }

    private Map<String, String> texts(String name) throws IOException {
        requireObject(name);
        Map<String, String> keys = new HashMap<>();
        for (String key = nextField(); key != null; key = nextField()) {
            if (parser.currentToken().isStructStart()) {
                throw error("the key " + Source.quote(key) + " must be a text or a number");
            }
            keys.put(key, parser.getText());
        }
        return keys;
    }

    private StructureDetails withColumns(StructureDetails before) throws IOException {
        requireObject("columns");
        StructureDetails details = before;
        for (String name = nextField(); name != null; name = nextField()) {
            details = details.withColumn(column(name));
        }
        return details;
    }

    private StructureDetails.Column column(String name) throws IOException {
        requireObject(name);
        String type = "";
        List<String> rows = List.of();
        for (String member = nextField(); member != null; member = nextField()) {
            switch (member) {
                case "type" -> type = parser.getText();
                case "rows" -> rows = words(member);
                default -> {}
            }
            parser.skipChildren();
        }
        try {
            return new StructureDetails.Column(
                    name, type, rows.isEmpty() ? 0 : Text.words(rows.get(0)).size(), rows);
        } catch (InvalidInputException e) {
            throw error("the column " + Source.quote(name) + " needs a \"type\" and \"rows\" of one width");
        }
    }

    private void requireObject(String name) {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            throw error(Source.quote(name) + " must be an object in braces");
        }
    }

    /** Moves to the next field's value and returns its name, or null at the end of the object. */
    private @Nullable String nextField() throws IOException {
        String name = parser.nextFieldName();
        if (name != null) {
            parser.nextToken();
        }
        return name;
    }

    private double[] numbers(String name) throws IOException {
        DoubleStream.Builder values = DoubleStream.builder();
        eachItem(name, word -> values.add(Numbers.parse(word, source, line())));
        return values.build().toArray();
    }

    private List<String> words(String name) throws IOException {
        List<String> words = new ArrayList<>();
        eachItem(name, words::add);
        return words;
    }

    private void eachItem(String name, Consumer<String> action) throws IOException {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            throw error("\"" + name + "\" must be an array");
        }
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.currentToken().isStructStart()) {
                throw error("\"" + name + "\" must be a flat array");
            }
            numbers = source.allow(numbers + 1L);
            action.accept(parser.getText());
        }
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private InvalidInputException error(String cause) {
        return source.error(line(), cause);
    }
}
