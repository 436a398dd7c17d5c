package io.saddlery.formats;

import io.saddlery.api.io.SquareMatrix;
import io.saddlery.formats.Text.Line;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The Matrix Market exchange format: real, integer or pattern entries, as coordinates or as an array. */
final class MatrixMarket {
    private static final String BANNER = "%%matrixmarket";

    private final Source source;
    private final Iterator<Line> lines;
    private final boolean sparse;
    private final boolean pattern;
    /** The factor between an entry and its mirror image: 1, -1, or 0 where both triangles are listed. */
    private final int mirror;

    private final int sizeLine;
    private final int rows;
    private final int columns;
    private final int listed;
    private final SparseEntries entries = new SparseEntries();

    MatrixMarket(Text text) {
        source = text.source();
        Line banner = text.lines().filter(MatrixMarket::isBanner).findFirst().orElseThrow();
        List<String> kind = Text.words(banner.text().toLowerCase(Locale.ROOT));
        if (kind.size() != 5
                || !kind.get(1).equals("matrix")
                || !Set.of("coordinate", "array").contains(kind.get(2))
                || !Set.of("real", "double", "integer", "pattern").contains(kind.get(3))
                || !Set.of("general", "symmetric", "skew-symmetric").contains(kind.get(4))) {
            throw source.error(
                    banner.number(),
                    "the banner must be '%%MatrixMarket matrix', coordinate or array, real, integer or pattern (not"
                            + " complex), and general, symmetric or skew-symmetric");
        }
        sparse = kind.get(2).equals("coordinate");
        pattern = sparse && kind.get(3).equals("pattern");
        mirror = kind.get(4).equals("general") ? 0 : kind.get(4).equals("symmetric") ? 1 : -1;
        lines = text.lines().filter(line -> !isComment(line)).iterator();
        if (!lines.hasNext()) {
            throw source.error(banner.number(), "no line with the matrix's size follows the banner");
        }
        Line size = lines.next();
        sizeLine = size.number();
        long[] counts =
                Text.words(size.text()).stream().mapToLong(Numbers::count).toArray();
        if (counts.length != (sparse ? 3 : 2) || counts[0] < 1 || counts[1] < 1 || counts[counts.length - 1] < 0) {
            throw source.error(
                    sizeLine, "expected the numbers of rows" + (sparse ? ", columns and entries" : " and columns"));
        }
        rows = source.allow(counts[0]);
        columns = source.allow(counts[1]);
        if (mirror != 0 && rows != columns) {
            throw source.error(sizeLine, "a symmetric matrix must be square");
        }
        listed = source.allow(sparse ? counts[2] : mirror == 0 ? counts[0] * columns : counts[0] * (rows + mirror) / 2);
    }

    static boolean matches(Text text) {
        return text.lines().takeWhile(MatrixMarket::isComment).anyMatch(MatrixMarket::isBanner);
    }

    private static boolean isBanner(Line line) {
        return line.text().regionMatches(true, 0, BANNER, 0, BANNER.length())
                || line.text().regionMatches(true, 0, BANNER, 1, BANNER.length() - 1);
    }

    private static boolean isComment(Line line) {
        return line.text().isEmpty()
                || line.text().startsWith("%")
                || line.text().startsWith("#");
    }

    SquareMatrix matrix() {
        if (rows != columns) {
            throw source.error(sizeLine, rows + " by " + columns + " numbers are no square matrix");
        }
        readEntries();
        return entries.compress(rows);
    }

    double[] vector() {
        if (rows != 1 && columns != 1) {
            throw source.error(sizeLine, rows + " by " + columns + " numbers are no vector");
        }
        readEntries();
        SquareMatrix padded = entries.compress(rows);
        double[] vector = new double[rows * columns];
        for (int i = 0; i < rows; i++) {
            for (int at = padded.rowStarts()[i]; at < padded.rowStarts()[i + 1]; at++) {
                vector[i + padded.columns()[at]] = padded.values()[at];
            }
        }
        return vector;
    }

    private void readEntries() {
        int row = firstRowOf(0);
        int column = 0;
        int triangle = 0;
        for (int n = 0; n < listed; n++) {
            if (!lines.hasNext()) {
                throw source.error(sizeLine, listed + " entries are promised, but " + n + " follow");
            }
            Line line = lines.next();
            List<String> words = Text.words(line.text());
            if (words.size() != (sparse ? 2 : 0) + (pattern ? 0 : 1)) {
                throw source.error(
                        line.number(),
                        "expected " + (sparse ? "a row, a column and " : "") + (pattern ? "no" : "one") + " value");
            }
            if (sparse) {
                row = index(words.get(0), rows, line);
                column = index(words.get(1), columns, line);
            }
            double value = pattern ? 1 : Numbers.parseEitherMark(words.get(words.size() - 1), source, line.number());
            entries.add(row, column, value);
            if (mirror != 0 && row != column) {
                if (triangle == Integer.signum(column - row)) {
                    throw source.error(
                            line.number(), "a symmetric file lists one triangle, but this one has entries in both");
                }
                triangle = Integer.signum(row - column);
                entries.add(column, row, mirror * value);
            }
            if (++row == rows) {
                row = firstRowOf(++column);
            }
        }
        if (lines.hasNext()) {
            throw source.error(lines.next().number(), "there are more entries than the " + listed + " promised");
        }
    }

    /** An array is listed column by column, and a symmetric one from the diagonal down. */
    private int firstRowOf(int column) {
        return mirror == 0 ? 0 : mirror > 0 ? column : column + 1;
    }

    private int index(String word, int size, Line line) {
        long index = Numbers.count(word);
        if (index < 1 || index > size) {
            throw source.error(line.number(), "the index " + Source.quote(word) + " is not between 1 and " + size);
        }
        return (int) index - 1;
    }
}
