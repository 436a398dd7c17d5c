package io.saddlery.formats;

import io.saddlery.api.InvalidInputException;
import io.saddlery.formats.Text.Line;
import java.util.List;
import java.util.regex.Pattern;

/** Tells titles from values that cannot be read, since a value that is skipped would cost the problem an unknown. */
final class Titles {
    private static final Pattern SEPARATORS = Pattern.compile("(?:^[\\w.]++\\s*+=\\s*+(?=\\[))|[\\s,;|\"'\\[\\]{}]++");
    /** A rule of dashes for several columns, as in Markdown, or a row of units for numbers that have none. */
    private static final Pattern UNDER_HEADER = Pattern.compile("(?=.*[|,;\\s])[-|:,;\\s]*+");

    private static final Pattern GAP = Pattern.compile(
            "(?i)--?|\u2014|\\?++|\\.|\\.\\.\\.|\u2026|\\\\N|<NA>|n\\.[ad]\\.?|n/d|k\\.a\\.|nat|nil|undef(?:ined)?"
                    + "|unknown|tbd|todo|true|false|nothing|indeterminate|err:\\d++|na_\\w++|0x\\p{XDigit}++"
                    + "|[-+]?(?:[qs]?nan[qs%]?|inf)(?:16|32|64|\\(\\w*+\\))?");
    private static final String LIBRARY = "(?<![\\p{L}_.])(?:\\p{L}++\\.)?";
    private static final Pattern CONSTANT =
            Pattern.compile(LIBRARY + "(?:(?i:(?:M_)?pi|nan|inf)|\u03c0|e)(?![\\p{L}\\p{N}_(])");
    private static final Pattern FUNCTION =
            Pattern.compile(LIBRARY + "(?i:sqrt|cbrt|exp|ln|log\\d*+|abs|pow|(?:a|arc)?(?:sin|cos|tan)h?)(?=\\(|$)");
    private static final Pattern ARITHMETIC = Pattern.compile("(?:\\P{L}|(?<=\\d)[eE](?=[-+]?\\d))*+");
    /** A number with the letter O for a zero, or l for a one. */
    private static final Pattern MISTYPED =
            Pattern.compile("[-+]?(?:\\d[\\d.OolI]*+|[\\dOolI]*+\\.[OolI]*+\\d[\\dOolI]*+)");

    private static final Pattern DIGIT = Pattern.compile("\\p{N}");

    private Titles() {}

    /** Refuses more lines than the limit, and one that holds nothing but values. */
    static void check(List<Line> skipped, Source source) {
        if (skipped.size() > Limits.TITLE_LINES) {
            throw tooMany(source);
        }
        for (Line line : skipped) {
            if (line.number() > skipped.get(0).number()
                    && UNDER_HEADER.matcher(line.text()).matches()) {
                continue;
            }
            List<String> words = Text.words(SEPARATORS.matcher(line.text()).replaceAll(" "));
            if (standsForValue(String.join(" ", words))
                    || (!words.isEmpty() && words.stream().allMatch(Titles::standsForValue))) {
                throw notATitle(line, words, source);
            }
        }
    }

    static InvalidInputException tooMany(Source source) {
        return source.error("it has more than the limit of " + Limits.TITLE_LINES
                + " title lines above the numbers; put # before them");
    }

    /** Whether the text is a number, a mark for a missing one, or arithmetic such as pi/2. */
    static boolean standsForValue(String text) {
        if (Numbers.isNumber(text)
                || Numbers.isMissing(text)
                || GAP.matcher(text).matches()
                || MISTYPED.matcher(text).matches()) {
            return true;
        }
        String bare = CONSTANT.matcher(FUNCTION.matcher(text).replaceAll("")).replaceAll("1");
        return ARITHMETIC.matcher(bare).matches() && DIGIT.matcher(bare).find();
    }

    /** The refusal of a line that is a row of data, for the first of its cells that cannot be read. */
    static InvalidInputException notATitle(Line line, List<String> cells, Source source) {
        String cause = cells.stream()
                .filter(cell -> !Numbers.isNumber(cell))
                .findFirst()
                .map(Numbers::fault)
                .orElse(cells.isEmpty() ? Numbers.fault("") : "these numbers stand apart from the rest");
        return source.error(line.number(), cause + "; if the line is a title, put # before it");
    }
}
