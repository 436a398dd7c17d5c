package io.saddlery.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** Text and numbers as they go into HTML and SVG. */
final class Markup {
    static final String NONE = "\u2013";

    private static final String DIGITS = "-0123456789";
    private static final String SUPERSCRIPTS = "\u207b\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079";
    private static final int MOST_ENTRIES = 12;

    private Markup() {}

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ");
    }

    /** A number to this many significant digits; a dash for NaN. */
    static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? NONE : value > 0 ? "\u221e" : "-\u221e";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        boolean moderate = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
        return moderate
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    static String number(OptionalDouble value, int digits) {
        return number(value.orElse(Double.NaN), digits);
    }

    /** A rate with enough digits to tell it from 1. */
    static String rate(double value) {
        double nines = -Math.log10(Math.abs(1 - value));
        return number(value, (int) Math.max(6, Math.min(15, nines + 4)));
    }

    static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    static String count(OptionalLong value) {
        return value.isPresent() ? count(value.getAsLong()) : NONE;
    }

    /** The first entries of a vector, and its length if there are more. */
    static String vector(double[] values, int digits) {
        String first = Arrays.stream(values)
                .limit(MOST_ENTRIES)
                .mapToObj(value -> number(value, digits))
                .collect(Collectors.joining(", "));
        return values.length > MOST_ENTRIES ? first + ", \u2026 (" + count(values.length) + " in all)" : first;
    }

    static String powerOfTen(long exponent) {
        StringBuilder power = new StringBuilder("10");
        Long.toString(exponent).chars().forEach(digit -> power.append(SUPERSCRIPTS.charAt(DIGITS.indexOf(digit))));
        return power.toString();
    }

    /** Escaped text for SVG. Few fonts have every superscript, so a closing run of them is set as raised digits. */
    static String svgText(String text) {
        int base = text.length();
        while (base > 0 && SUPERSCRIPTS.indexOf(text.charAt(base - 1)) >= 0) {
            base--;
        }
        StringBuilder raised = new StringBuilder();
        text.substring(base).chars().forEach(digit -> raised.append(DIGITS.charAt(SUPERSCRIPTS.indexOf(digit))));
        return escape(text.substring(0, base))
                + (raised.isEmpty()
                        ? ""
                        : "<tspan dy=\"-5\" font-size=\"75%\">"
                                + raised.toString().replace('-', '\u2212') + "</tspan>");
    }
}
