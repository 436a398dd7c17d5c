package io.saddlery.formats;

import io.saddlery.formats.Text.Line;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Arrays as Python, NumPy, MATLAB, Julia, R and Mathematica print them. */
final class BracketedTable {
    private static final String OPENING = "[({";
    private static final String CLOSING = "])}";
    private static final String PREFIX =
            "(?:[\\w.]++\\s*+(?:=|<-|:)\\s*+)?+(?:(?:\\w++\\.)?+(?:array|matrix|tensor|c)(?=\\())?+";
    private static final Pattern NAME = Pattern.compile(PREFIX);
    private static final Pattern START =
            Pattern.compile(PREFIX + "[\\[({][\\[({\\s]*+(?:$|[-+.\\d\\])}]|np\\.|(?i:nan|inf))");
    private static final Pattern NUMPY_NOISE =
            Pattern.compile("np\\.(?:float|int)\\d++\\(([^()]*+)\\)|,\\s*+dtype=[\\w.]++");

    private final Source source;
    private final Table.Builder table;
    private final Deque<Character> expected = new ArrayDeque<>();
    private final IntSummaryStatistics numbersByLine = new IntSummaryStatistics();
    private boolean afterComma;
    private boolean wrapped;

    private BracketedTable(Source source) {
        this.source = source;
        this.table = new Table.Builder(source);
    }

    static boolean opens(String line) {
        return START.matcher(line).lookingAt();
    }

    static Table read(Source source, Stream<Line> lines) {
        BracketedTable reader = new BracketedTable(source);
        int last = -1;
        for (Iterator<Line> rest = lines.iterator(); rest.hasNext(); ) {
            Line line = rest.next();
            String text = last < 0 ? NAME.matcher(line.text()).replaceFirst("") : line.text();
            last = line.number();
            reader.scan(NUMPY_NOISE.matcher(text).replaceAll("$1"), last);
        }
        if (!reader.expected.isEmpty()) {
            throw source.error(last, "a closing '" + reader.expected.peek() + "' is missing");
        }
        return reader.withRowsAtLineEnds(reader.table.build());
    }

    /** NumPy wraps a long row where MATLAB would begin a new one, so line ends count only if they make a square. */
    private Table withRowsAtLineEnds(Table flat) {
        int side = numbersByLine.getMax();
        boolean square =
                flat.rows() == 1 && !wrapped && numbersByLine.getMin() == side && numbersByLine.getCount() == side;
        return square ? new Table(source, flat.line(), side, side, flat.values()) : flat;
    }

    private void scan(String text, int line) {
        int numbers = 0;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ' ';
            if (c <= ' ' || c == ',' || c == ';' || OPENING.indexOf(c) >= 0 || CLOSING.indexOf(c) >= 0) {
                if (i > start) {
                    number(text.substring(start, i), line);
                    numbers++;
                }
                punctuation(c, line);
                start = i + 1;
            }
        }
        if (numbers > 0) {
            numbersByLine.accept(numbers);
            wrapped |= afterComma;
        }
    }

    private void number(String word, int line) {
        if (expected.isEmpty()) {
            throw source.error(line, Source.quote(word) + " stands outside the brackets");
        }
        table.add(Numbers.parse(word, source, line));
        afterComma = false;
    }

    private void punctuation(char c, int line) {
        if (OPENING.indexOf(c) >= 0) {
            if (expected.size() == Limits.NESTING) {
                throw source.error(line, "brackets are nested deeper than the limit of " + Limits.NESTING);
            }
            expected.push(CLOSING.charAt(OPENING.indexOf(c)));
            afterComma = true;
        } else if (CLOSING.indexOf(c) >= 0) {
            if (expected.isEmpty() || expected.pop() != c) {
                throw source.error(line, "'" + c + "' closes no bracket of its kind");
            }
            table.endRow(line);
            afterComma = false;
        } else if (c == ';') {
            table.endRow(line);
        } else if (c == ',') {
            if (afterComma) {
                throw source.error(line, "a value is missing");
            }
            afterComma = true;
        }
    }
}
