package io.saddlery.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints a Markdown table as its rows are measured. */
final class Table {
    private Table() {}

    static void head(String... titles) {
        row(titles);
        System.out.println("|" + "---|".repeat(titles.length));
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    /** Three significant digits; NaN stands for a baseline that could not be run. */
    static String figure(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(3)).toPlainString() : "not run";
    }

    static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }
}
