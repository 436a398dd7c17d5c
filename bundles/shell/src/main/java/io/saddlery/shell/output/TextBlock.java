package io.saddlery.shell.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Readable output: a heading over labelled rows. */
public final class TextBlock {
    private static final int LABEL_WIDTH = 15;
    private static final int MOST_ENTRIES = 12;

    private final StringBuilder text;

    public TextBlock(String heading) {
        text = new StringBuilder(heading);
    }

    public TextBlock row(String label, String value) {
        text.append("\n  ").append(padded(label, LABEL_WIDTH)).append(value);
        return this;
    }

    /** Adds a line of its own, unless it is empty. */
    public TextBlock line(String line) {
        if (!line.isEmpty()) {
            text.append('\n').append(line);
        }
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** The text followed by at least one space, and by enough to fill the width. */
    public static String padded(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
    }

    /** A number to this many significant digits, with no trailing zeros, in every locale. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "not a number" : Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        if (value == 0 || (size >= 1e-4 && size < 1e10)) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** The first entries of a vector, and its length if there are more. */
    public static String vector(double[] values, int digits) {
        StringBuilder entries = new StringBuilder();
        for (int i = 0; i < Math.min(values.length, MOST_ENTRIES); i++) {
            entries.append(i == 0 ? "" : ", ").append(number(values[i], digits));
        }
        return values.length > MOST_ENTRIES ? entries + ", ... (" + values.length + " in all)" : entries.toString();
    }

    /** A count with its noun, which takes an s unless the count is 1. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Rows of equal length in aligned columns. */
    public static String table(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(j ->
                        rows.stream().mapToInt(row -> row.get(j).length()).max().orElse(0) + 2)
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(j -> padded(row.get(j), widths[j]))
                        .collect(Collectors.joining("", "  ", ""))
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }
}
