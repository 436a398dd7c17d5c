package io.saddlery.formats;

import io.saddlery.formats.Text.Line;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads numbers from text: drops comments, then takes them as an array in brackets or as delimited rows. */
final class TextTable {
    /** A % needs text after it, so that "5 %" is not read as 5; a spreadsheet's #N/A is no comment. A Markdown fence is one. */
    private static final Pattern COMMENT =
            Pattern.compile("^\"?[%!]|^\"#|^```|(?<!\\S)(?:%\\s*+[^\\s,;]|!|//)|#(?!N/A|[A-Z/0]{1,9}[!?])");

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
        Optional<Line> first = lines.get()
                .filter(line -> BracketedTable.opens(line.text()) || DelimitedTable.beginsWithNumber(line.text()))
                .findFirst();
        if (first.isPresent() && BracketedTable.opens(first.get().text())) {
            return BracketedTable.read(
                    source,
                    lines.get().filter(line -> line.number() >= first.get().number()));
        }
        return DelimitedTable.read(source, lines);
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
