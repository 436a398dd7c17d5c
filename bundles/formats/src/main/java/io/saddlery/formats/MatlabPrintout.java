package io.saddlery.formats;

import io.saddlery.formats.Text.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What MATLAB and Octave print: a common factor such as "1.0e+03 *", and blocks headed "Columns 1 through 7". */
final class MatlabPrintout {
    private static final Pattern FACTOR = Pattern.compile("1\\.0++e([-+]\\d{1,3})\\s*+\\*");
    private static final Pattern COLUMNS = Pattern.compile("Columns? (\\d{1,9})(?: (?:through|and) \\d++)?:?");

    private final Source source;
    private final List<Table.Builder> blocks = new ArrayList<>();
    private int exponent;

    private MatlabPrintout(Source source) {
        this.source = source;
    }

    /** A lone "Column 1" is a spreadsheet's header. */
    static boolean opens(String line) {
        return FACTOR.matcher(line).matches()
                || (line.startsWith("Columns 1 ") && COLUMNS.matcher(line).matches());
    }

    static Table read(Source source, Stream<Line> lines) {
        MatlabPrintout reader = new MatlabPrintout(source);
        lines.forEachOrdered(reader::take);
        if (reader.blocks.isEmpty()) {
            throw source.error("it holds no numbers");
        }
        return Table.sideBySide(reader.blocks.stream().map(Table.Builder::build).toList());
    }

    private void take(Line line) {
        Matcher factor = FACTOR.matcher(line.text());
        Matcher heading = COLUMNS.matcher(line.text());
        if (blocks.isEmpty() && factor.matches()) {
            exponent = Integer.parseInt(factor.group(1));
        } else if (heading.matches()) {
            int done = blocks.stream().mapToInt(Table.Builder::columns).sum();
            if (Integer.parseInt(heading.group(1)) != done + 1) {
                throw source.error(line.number(), "expected column " + (done + 1) + " of MATLAB's printout");
            }
            blocks.add(new Table.Builder(source));
        } else if (!line.text().equals(">>")) {
            if (blocks.isEmpty()) {
                blocks.add(new Table.Builder(source));
            }
            Table.Builder block = blocks.get(blocks.size() - 1);
            Text.words(line.text()).forEach(word -> block.add(scaled(word, line)));
            block.endRow(line.number());
        }
    }

    /** In decimal, so that 1.1 with the factor 100 is 110 exactly. */
    private double scaled(String word, Line line) {
        BigDecimal value = BigDecimal.valueOf(Numbers.parse(word, source, line.number()));
        return Numbers.parse(value.scaleByPowerOfTen(exponent).toString(), source, line.number());
    }
}
