package io.saddlery.formats;

import io.saddlery.formats.Text.Line;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads numbers from text: drops comments, then takes them as an array in brackets, a printout or delimited rows. */
final class TextTable {
    private static final String HASH = "#(?!" + Numbers.SPREADSHEET_ERROR + "|(?<=\\d\\.#)(?:IN[DF]|[QS]NAN))";
    /**
     * A % needs text after it, so that "5 %" is not read as 5. A spreadsheet's #N/A and Windows' 1.#INF are no comments.
     * A Markdown fence is one.
     */
    private static final Pattern COMMENT =
            Pattern.compile("^\"?[%!]|^\"" + HASH + "|^```|(?<!\\S)(?:%\\s*+[^\\s,;]|!|//)|" + HASH);

    private TextTable() {}

    static Table read(Text text) {
        return read(
                text.source(),
                () -> text.lines()
                        .map(TextTable::withoutComment)
                        .filter(line -> !line.text().isEmpty()));
    }

    /** Reads text that is one line and has no comments. */
    static Table readTyped(Text text) {
        Line line = new Line(0, text.content().strip().replaceAll("\\R", " "));
        return read(text.source(), () -> Stream.of(line));
    }

    private static Table read(Source source, Supplier<Stream<Line>> lines) {
        List<Line> titles = lines.get()
                .takeWhile(line -> !opensArray(line.text()) && !DelimitedTable.beginsWithNumber(line.text()))
                .limit(Limits.TITLE_LINES + 1)
                .toList();
        Optional<Line> first = lines.get().skip(titles.size()).findFirst().filter(line -> opensArray(line.text()));
        if (first.isEmpty()) {
            return DelimitedTable.read(source, lines);
        }
        Titles.check(titles, source);
        Stream<Line> array = lines.get().skip(titles.size());
        if (RPrintout.opens(first.get().text())) {
            return RPrintout.read(source, first.get(), array);
        }
        return MatlabPrintout.opens(first.get().text())
                ? MatlabPrintout.read(source, array)
                : BracketedTable.read(source, array);
    }

    private static boolean opensArray(String line) {
        return BracketedTable.opens(line) || RPrintout.opens(line) || MatlabPrintout.opens(line);
    }

    private static Line withoutComment(Line line) {
        String text = line.text();
        if ("#%!/`".chars().allMatch(mark -> text.indexOf(mark) < 0)) {
            return line;
        }
        Matcher comment = COMMENT.matcher(text);
        return comment.find()
                ? new Line(line.number(), text.substring(0, comment.start()).strip())
                : line;
    }
}
