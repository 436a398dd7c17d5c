package io.saddlery.formats;

import io.saddlery.formats.Text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What R prints: a vector with "[7]" before each line, or a matrix with "[2,]" there, in blocks of columns. */
final class RPrintout {
    private static final Pattern START = Pattern.compile("\\[1]\\s++[^\\[,;]|\\[,1]|\\[1,]\\s++[^\\[,;]");
    private static final Pattern COLUMNS = Pattern.compile("\\[,\\d++]");

    private RPrintout() {}

    static boolean opens(String line) {
        return START.matcher(line).lookingAt();
    }

    static Table read(Source source, Line first, Stream<Line> lines) {
        return first.text().startsWith("[1]") ? vector(source, lines) : matrix(source, lines);
    }

    private static Table vector(Source source, Stream<Line> lines) {
        Table.Builder table = new Table.Builder(source);
        lines.forEachOrdered(line -> addAfter("[" + (table.count() + 1) + "]", line, table, source));
        table.endRow(0);
        return table.build();
    }

    private static Table matrix(Source source, Stream<Line> lines) {
        List<Table.Builder> blocks = new ArrayList<>();
        lines.forEachOrdered(line -> {
            boolean heading = COLUMNS.matcher(line.text()).lookingAt();
            if (heading || blocks.isEmpty()) {
                int done = blocks.stream().mapToInt(Table.Builder::columns).sum();
                if (heading && !line.text().startsWith("[," + (done + 1) + "]")) {
                    throw source.error(line.number(), "expected column " + (done + 1) + " of R's printout");
                }
                blocks.add(new Table.Builder(source));
            }
            if (!heading) {
                Table.Builder block = blocks.get(blocks.size() - 1);
                addAfter("[" + (block.rows() + 1) + ",]", line, block, source);
                block.endRow(line.number());
            }
        });
        return Table.sideBySide(blocks.stream().map(Table.Builder::build).toList());
    }

    private static void addAfter(String counter, Line line, Table.Builder table, Source source) {
        List<String> words = Text.words(line.text());
        if (!words.get(0).equals(counter)) {
            throw source.error(
                    line.number(),
                    "expected R's printout to go on with " + counter + ", not " + Source.quote(line.text()));
        }
        words.stream().skip(1).forEach(word -> table.add(Numbers.parse(word, source, line.number())));
    }
}
