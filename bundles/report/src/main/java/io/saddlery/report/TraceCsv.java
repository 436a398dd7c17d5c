package io.saddlery.report;

import io.saddlery.api.report.Trace;
import java.util.List;
import java.util.function.LongPredicate;

/** Traces as CSV, with numbers that round-trip and an empty cell for what was not measured. */
final class TraceCsv {
    private TraceCsv() {}

    static String of(Trace trace) {
        return "step," + String.join(",", trace.columns()) + "\n" + rows("", trace, trace.columns(), step -> true);
    }

    /** The kept rows and the last, without a header, each beginning with {@code prefix}. */
    static String rows(String prefix, Trace trace, List<String> names, LongPredicate kept) {
        StringBuilder csv = new StringBuilder();
        List<double[]> columns = names.stream().map(trace::column).toList();
        long[] steps = trace.steps();
        for (int row = 0; row < steps.length; row++) {
            if (!kept.test(steps[row]) && row < steps.length - 1) {
                continue;
            }
            csv.append(prefix).append(steps[row]);
            for (double[] column : columns) {
                double value = column[row];
                csv.append(',');
                if (value == Math.rint(value) && Math.abs(value) < 1e15) {
                    csv.append((long) value);
                } else if (Double.isFinite(value)) {
                    csv.append(value);
                }
            }
            csv.append('\n');
        }
        return csv.toString();
    }
}
