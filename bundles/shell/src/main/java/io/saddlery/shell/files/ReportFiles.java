package io.saddlery.shell.files;

import io.saddlery.api.report.Reports;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.output.Json;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Stores a result with its report. */
public final class ReportFiles {
    private ReportFiles() {}

    /** Writes a run's last files and publishes them all. The result goes first, so that a failing report cannot lose it. */
    public static void write(
            Invocation invocation,
            @Nullable ResultFolder folder,
            Json result,
            Function<Reports, Map<String, String>> report)
            throws IOException {
        if (folder == null) {
            return;
        }
        folder.write("result.json", result::writeTo);
        boolean reported = writeReport(invocation, folder, "", report);
        folder.publish();
        if (reported) {
            invocation.note("The report is " + folder.published("report.html"));
        }
    }

    /** Says so and returns true if a run that found nothing was to replace a result. Such a run writes no files. */
    public static boolean keepsEarlierResult(Invocation invocation, ResultFolder folder, boolean foundNothing) {
        if (foundNothing && folder.replacing()) {
            invocation.warn("The earlier result in " + folder + " is kept, as this run has none to replace it with.");
            return true;
        }
        return false;
    }

    /** Writes the report's files with {@code prefix} before their names, and says whether there is a report. */
    static boolean writeReport(
            Invocation invocation, ResultFolder folder, String prefix, Function<Reports, Map<String, String>> report)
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
