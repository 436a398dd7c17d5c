package io.saddlery.formats;

import io.saddlery.api.InvalidInputException;
import io.saddlery.formats.Text.Line;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The comment line of an XYZ frame: pairs of a key and a value, among any other text. */
final class XyzComment {
    private static final Pattern PAIR = Pattern.compile("(?<![^\\s,;])([\"']?)([\\w-]++)\\1\\s*+=\\s*+"
            + "(\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+'|\\{[^}]*+}|\\[(?:[^\\[\\]]++|\\[[^\\[\\]]*+])*+]"
            + "|\\([^()]*+\\)|(?i:(?:true|false|[TF01])(?:[\\s,]++|$)){3}|\\S*+)");
    private static final Pattern PUNCTUATION = Pattern.compile("[\"'{}()\\[\\],]");

    private static final Pattern ENCLOSED = Pattern.compile("(?s)\".*\"|'.*'|\\{.*}|\\[[^\\[]*]");

    /** A key as it is written, and its value. */
    record Pair(String key, String value) {
        List<String> items() {
            return Text.words(PUNCTUATION.matcher(value).replaceAll(" "));
        }

        /** The value without the quotes or brackets round it, or the comma after it. */
        String text() {
            if (!ENCLOSED.matcher(value).matches()) {
                return value.strip().replaceFirst("[,;]$", "");
            }
            String inner = value.substring(1, value.length() - 1);
            return value.startsWith("\"") ? inner.replaceAll("\\\\(.)", "$1") : inner;
        }
    }

    private final Source source;
    private final Line line;
    private final Map<String, Pair> pairs = new LinkedHashMap<>();
    private final Set<String> settings = new HashSet<>();
    private final StringBuilder prose = new StringBuilder();

    XyzComment(Source source, Line line) {
        this.source = source;
        this.line = line;
        Matcher pair = PAIR.matcher(line.text());
        while (pair.find()) {
            pairs.put(pair.group(2), new Pair(pair.group(2), Objects.requireNonNull(pair.group(3))));
            pair.appendReplacement(prose, " ");
        }
        pair.appendTail(prose);
    }

    /**
     * The pair that gives a setting. ASE keeps keys of another case for the user's own data, so its spelling comes
     * first, then any case of it, then the other names.
     *
     * @param meant tells the setting from prose such as "lattice = fcc"
     */
    Optional<Pair> find(String spelling, Pattern otherNames, Predicate<Pair> meant) {
        Optional<Pair> found = Optional.ofNullable(pairs.get(spelling))
                .filter(meant)
                .or(() -> find(pair -> pair.key().equalsIgnoreCase(spelling) && meant.test(pair)))
                .or(() -> find(pair -> otherNames.matcher(pair.key()).matches() && meant.test(pair)));
        found.ifPresent(pair -> settings.add(pair.key()));
        return found;
    }

    /** The pairs that have not been found to give a setting. */
    Stream<Pair> otherPairs() {
        return pairs.values().stream().filter(pair -> !settings.contains(pair.key()));
    }

    Optional<Pair> find(Predicate<Pair> wanted) {
        return pairs.values().stream().filter(wanted).reduce((earlier, later) -> later);
    }

    /** The first group of a pattern, if it is found outside the pairs. */
    Optional<String> inProse(Pattern pattern) {
        return pattern.matcher(prose).results().map(found -> found.group(1)).findFirst();
    }

    double number(String word) {
        return Numbers.parseEitherMark(word, source, line.number());
    }

    InvalidInputException error(String cause) {
        return source.error(line.number(), cause);
    }
}
