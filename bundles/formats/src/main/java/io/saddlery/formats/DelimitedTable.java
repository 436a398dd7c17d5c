package io.saddlery.formats;

import io.saddlery.api.InvalidInputException;
import io.saddlery.formats.Text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows of numbers between commas, semicolons, tabs or spaces, below any titles and a header. */
final class DelimitedTable {
    private static final Pattern FIRST_WORD_END = Pattern.compile("[\\s,;|\"']");
    private static final Pattern NUMBER_LIKE = Pattern.compile("[-+]?\\.?\\d.*|\\S*\\.\\d+");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern ASSIGNMENT = Pattern.compile("^(\\p{L}[\\w\\[\\]()]*+)\\s*+([=:])\\s*+");
    /** What pandas writes for NaN in a single column. */
    private static final String EMPTY_CELL = "\"\"";

    private static final char SPACES = ' ';

    private final Source source;
    private final char delimiter;
    private @Nullable Line withPoint;
    private @Nullable Line withComma;
    private boolean commasCouldGroupThousands;

    private DelimitedTable(Source source, char delimiter) {
        this.source = source;
        this.delimiter = delimiter;
        this.commasCouldGroupThousands = delimiter != ';';
    }

    /** Whether the line is a row of data, even a faulty one, rather than a title. */
    static boolean beginsWithNumber(String line) {
        String[] words = firstWords(line);
        boolean alone = words.length == 1;
        return Numbers.isNumber(words[0])
                || line.equals(EMPTY_CELL)
                || Numbers.isMissing(words[0])
                || (NUMBER_LIKE.matcher(words[0]).matches() && (alone || !startsWithLetter(words[1].strip())));
    }

    /** The first word, and the rest of the line if there is one. */
    private static String[] firstWords(String line) {
        int start = 0;
        while (start < line.length() && "\"'|".indexOf(line.charAt(start)) >= 0) {
            start++;
        }
        return FIRST_WORD_END.split(line.substring(start).strip(), 2);
    }

    static Table read(Source source, Supplier<Stream<Line>> lines) {
        List<Line> titles = lines.get()
                .takeWhile(line -> !beginsWithNumber(line.text()))
                .limit(Limits.TITLE_LINES)
                .toList();
        Optional<Line> first = lines.get().skip(titles.size()).findFirst();
        if (first.isEmpty() || !beginsWithNumber(first.get().text())) {
            return readWithoutLeadingNumbers(source, lines);
        }
        DelimitedTable reader =
                new DelimitedTable(source, delimiterOf(lines.get().skip(titles.size())));
        int width = reader.cells(first.get()).size();
        boolean indexed = false;
        for (Line title : titles) {
            List<String> cells = reader.cells(title);
            indexed = cells.size() == width && width > 1 && reader.headsIndex(cells, first.get());
            if (!indexed && cells.size() == width && width > 1 && cells.stream().anyMatch(DelimitedTable::isValue)) {
                throw reader.mixed(title);
            }
        }
        if (!titles.isEmpty()) {
            Titles.check(titles.subList(0, titles.size() - (indexed ? 1 : 0)), source);
            reader.checkHeader(titles, first.get());
        }
        return reader.rows(lines.get().skip(titles.size()), indexed ? 1 : 0);
    }

    /** Keeps a spoilt first value from passing as part of the header, and an empty last one from going unnoticed. */
    private void checkHeader(List<Line> titles, Line firstRow) {
        Line last = titles.get(titles.size() - 1);
        int width = cells(firstRow).size();
        if (titles.size() > 1 && width == 1 && Text.words(last.text()).stream().anyMatch(DelimitedTable::isValue)) {
            throw mixed(last);
        }
        if (titles.size() == 1 && width == 1 && last.text().matches("\\*++")) {
            // Fortran's mark for a number that is too wide for its field.
            throw Titles.notATitle(last, cells(last), source);
        }
        // A tab at either end of a row is lost with the white space, so only the header shows the gap.
        boolean tabbed = firstRow.text().indexOf('\t') >= 0
                && last.text().split("\t++", -1).length == cells(last).size();
        if ((tabbed || firstRow.text().endsWith(String.valueOf(delimiter)))
                && (width > 1 || last.text().indexOf(' ') < 0)
                && cells(last).size() > width) {
            throw source.error(firstRow.number(), "a value is missing");
        }
    }

    private InvalidInputException mixed(Line title) {
        return source.error(
                title.number(), "this row mixes numbers with text or gaps; if it is a title, put # before it");
    }

    /** Rows that begin with a name, as in "x1,0.5" and "x = 0.5", or with an empty column. */
    private static Table readWithoutLeadingNumbers(Source source, Supplier<Stream<Line>> lines) {
        char delimiter =
                delimiterOf(lines.get().map(line -> separateName(line, SPACES)).dropWhile(line -> !endsInDigit(line)));
        DelimitedTable reader = new DelimitedTable(source, delimiter);
        List<Line> titles = lines.get()
                .takeWhile(line -> !beginsWithNumber(line.text()) && !reader.hasValues(separateName(line, delimiter)))
                .limit(Limits.TITLE_LINES + 1)
                .toList();
        // Titles that end in a number look like named rows, until the numbers begin.
        if (titles.size() > Limits.TITLE_LINES
                || lines.get()
                        .skip(Limits.TITLE_LINES)
                        .anyMatch(line -> Numbers.isNumber(firstWords(line.text())[0]))) {
            throw Titles.tooMany(source);
        }
        List<Line> below = lines.get().skip(titles.size()).limit(2).toList();
        // pandas numbers the columns of a table that has only its rows named.
        int headers = below.size() == 2
                        && RowNames.numbersColumns(reader.cells(below.get(0)), 0)
                        && below.get(1).text().charAt(0) != delimiter
                ? 1
                : 0;
        Supplier<Stream<Line>> rows =
                () -> lines.get().skip((long) titles.size() + headers).map(line -> separateName(line, delimiter));
        Optional<Line> first = rows.get().findFirst();
        boolean typed = first.isPresent() && first.get().number() == 0;
        if (first.isPresent()) {
            reader.checkAboveNamedRows(titles, below.get(headers));
        }
        // In a single row, a first cell that is no number may as well be a mistake.
        boolean labelled = rows.get().limit(2).count() == 2
                || lines.get().anyMatch(line -> ASSIGNMENT.matcher(line.text()).find())
                || lines.get()
                                .filter(line -> line.text().indexOf(delimiter) == 0)
                                .limit(2)
                                .count()
                        == 2;
        if (first.isEmpty() || typed || !labelled) {
            // Fails at the first thing that is no number.
            return reader.rows(first.map(Stream::of).orElseGet(lines), 0);
        }
        return reader.rows(rows.get(), 1);
    }

    private boolean hasValues(Line named) {
        return cells(named).stream().skip(1).anyMatch(DelimitedTable::isValue);
    }

    private void checkAboveNamedRows(List<Line> titles, Line firstRow) {
        List<String> row = cells(separateName(firstRow, delimiter));
        String sign = sign(firstRow);
        List<String> above = List.of();
        for (Line title : titles) {
            List<String> cells = cells(separateName(title, delimiter));
            boolean writtenAlike = sign.isEmpty()
                    ? cells.size() == 1 && title.text().endsWith(String.valueOf(delimiter))
                    : sign(title).equals(sign) && (sign.equals("=") || cells.size() > 1);
            if (RowNames.isRow(above, cells, row, writtenAlike)) {
                throw Titles.notATitle(title, cells.subList(1, cells.size()), source);
            }
            if (title.text().chars().filter(c -> c == '"').count() % 2 == 1 && endsInDigit(title)) {
                throw source.error(title.number(), "a quote is left open, or a name runs over several lines");
            }
            above = cells;
        }
        Titles.check(titles, source);
    }

    /** The = or : after a row's name, if there is one. */
    private static String sign(Line line) {
        return ASSIGNMENT
                .matcher(line.text())
                .results()
                .map(found -> found.group(2))
                .findFirst()
                .orElse("");
    }

    private static Line separateName(Line line, char delimiter) {
        return new Line(line.number(), ASSIGNMENT.matcher(line.text()).replaceFirst("$1" + delimiter));
    }

    private static boolean endsInDigit(Line line) {
        String tail = line.text().substring(Math.max(0, line.text().length() - 8));
        return tail.chars().anyMatch(Character::isDigit);
    }

    private static boolean startsWithLetter(String text) {
        return !text.isEmpty() && Character.isLetter(text.charAt(0));
    }

    private static boolean isValue(String cell) {
        return Numbers.isNumber(cell.replace(',', '.'));
    }

    /** A semicolon or a tab between values frees the comma to be a decimal mark. */
    private static char delimiterOf(Stream<Line> rows) {
        String ranked = " ,\t|;";
        return ranked.charAt(rows.mapToInt(line -> {
                    String text = line.text();
                    if (text.indexOf(';') >= 0) {
                        boolean onlyEndsRow = text.indexOf(';') == text.length() - 1;
                        if (!onlyEndsRow
                                || (text.indexOf('.') < 0 && Text.words(text).size() == 1)) {
                            return ranked.indexOf(';');
                        }
                    }
                    if (text.indexOf('|') >= 0) {
                        return ranked.indexOf('|');
                    }
                    if (text.indexOf(',') < 0) {
                        return text.contains("\t\t") ? ranked.indexOf('\t') : 0;
                    }
                    boolean padding = text.contains(",\t") || text.contains("\t,");
                    return ranked.indexOf(text.indexOf('\t') >= 0 && !padding ? '\t' : ',');
                })
                .max()
                .orElse(0));
    }

    /** pandas and R leave the name of their index column empty. Before other numbers that gap is a missing value. */
    private boolean headsIndex(List<String> header, Line firstRow) {
        long index = Numbers.count(cells(firstRow).get(0));
        return index >= 0
                && header.get(0).isEmpty()
                && (!header.stream().skip(1).allMatch(cell -> cell.isEmpty() || Titles.standsForValue(cell))
                        || RowNames.numbersColumns(header, 0)
                        || (index == 1 && RowNames.numbersColumns(header, 1)));
    }

    private Table rows(Stream<Line> lines, int skippedColumns) {
        Table.Builder table = new Table.Builder(source);
        lines.forEachOrdered(line -> {
            List<String> cells = cells(line);
            if (cells.size() == skippedColumns && skippedColumns > 0) {
                throw source.error(line.number(), "a value is missing after " + Source.quote(cells.get(0)));
            }
            for (int j = skippedColumns; j < cells.size(); j++) {
                table.add(number(cells.get(j), line));
            }
            table.endRow(line.number());
        });
        if (withComma != null && withPoint != null) {
            throw source.error(
                    Math.max(withComma.number(), withPoint.number()),
                    "decimal commas and points are mixed, so one of them may group thousands; use only one");
        }
        if (withComma != null && commasCouldGroupThousands) {
            throw source.error(withComma.number(), "the comma may mark decimals or thousands; use a decimal point");
        }
        return table.build();
    }

    private double number(String cell, Line line) {
        if (cell.indexOf(',') >= 0) {
            withComma = withComma == null ? line : withComma;
            commasCouldGroupThousands &= THOUSANDS.matcher(cell).matches();
        } else if (withPoint == null && cell.indexOf('.') >= 0) {
            withPoint = line;
        }
        if (delimiter == ','
                && cell.indexOf(' ') >= 0
                && Text.words(cell).stream().allMatch(Numbers::isNumber)) {
            throw source.error(
                    line.number(),
                    "both commas and spaces separate numbers here; use one of them, or semicolons with decimal commas");
        }
        return Numbers.parseEitherMark(cell, source, line.number());
    }

    /** The cells without quotes, and without the empty ones that spreadsheets leave at the end of a row. */
    private List<String> cells(Line line) {
        String text = line.text();
        int length = text.endsWith(";") ? text.length() - 1 : text.length();
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = delimiter == '|' && text.startsWith("|") ? 1 : 0;
        for (int i = start; i <= length; i++) {
            char c = i < length ? text.charAt(i) : delimiter;
            quoted ^= c == '"';
            if (i == length || (!quoted && (delimiter == SPACES ? c <= ' ' : c == delimiter))) {
                if (delimiter != SPACES || i > start) {
                    cells.add(unquote(text.substring(start, i).strip()));
                    source.allow(cells.size());
                }
                start = i + 1;
            }
        }
        while (!text.equals(EMPTY_CELL)
                && !cells.isEmpty()
                && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static String unquote(String cell) {
        boolean quoted = cell.length() >= 2
                && (cell.charAt(0) == '"' || cell.charAt(0) == '\'')
                && cell.charAt(cell.length() - 1) == cell.charAt(0);
        return quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
    }
}
