package io.saddlery.shell;

import io.saddlery.api.report.Reports;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Stores a result with its report. */
final class ReportFiles {
    private ReportFiles() {}

    /** Does nothing without a folder. The result goes first, so that a failing report cannot lose it. */
    static void write(
            Invocation invocation,
            @Nullable OutFolder folder,
            Json result,
            Function<Reports, Map<String, String>> report)
            throws IOException {
        if (folder == null) {
            return;
        }
        folder.write("result.json", result::writeTo);
        if (writeReport(invocation, folder, "", report)) {
            invocation.note("The report is " + folder.path().resolve("report.html"));
        }
    }

    /** Writes the report's files with {@code prefix} before their names, and says whether there is a report. */
    static boolean writeReport(
            Invocation invocation, OutFolder folder, String prefix, Function<Reports, Map<String, String>> report)
            throws IOException {
        Optional<Reports> reports = invocation.services().find(Reports.class);
        if (reports.isEmpty()) {
            invocation.warn("No report is written, as the report bundle is not running.");
            return false;
        }
        for (Map.Entry<String, String> file : report.apply(reports.get()).entrySet()) {
            folder.write(prefix + file.getKey(), file.getValue());
        }
        return true;
    }
}
