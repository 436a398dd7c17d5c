package io.saddlery.deploy;

import java.io.File;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogReaderService;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerFactory;

/**
 * Logs why a jar is not deployed, and prints the log's warnings as single lines. It starts after File Install's first
 * scan, so a one-shot command has reported everything before it runs.
 */
@Component(immediate = true)
public final class DeployReporter {
    private static final long POLL_MILLIS = 400;

    private final LogReaderService history;
    private final Logger log;
    private final Diagnosis diagnosis;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "Saddlery deployment reports"));
    private final Set<String> reported = new HashSet<>();
    private Set<String> seen;
    private long printed = -1;

    /** Called by Declarative Services. */
    @Activate
    @SuppressWarnings("FutureReturnValueIgnored") // it runs until the timer is shut down
    public DeployReporter(BundleContext context, @Reference LogReaderService history, @Reference LoggerFactory logs) {
        this.history = history;
        log = logs.getLogger(DeployReporter.class);
        diagnosis = new Diagnosis(
                context, new File(Objects.requireNonNullElse(context.getProperty("saddlery.deploy"), "deploy")));
        seen = diagnosis.problems();
        poll();
        timer.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Deactivate
    void stop() {
        timer.shutdownNow();
        printWarnings();
    }

    /** A problem counts once it has lasted from one poll to the next: a jar may be half copied, or about to start. */
    private synchronized void poll() {
        Set<String> now = diagnosis.problems();
        reported.retainAll(now);
        for (String problem : now) {
            if (seen.contains(problem) && reported.add(problem)) {
                log.warn("{}", problem);
            }
        }
        seen = now;
        printWarnings();
    }

    private synchronized void printWarnings() {
        List<LogEntry> entries = Collections.list(history.getLog());
        entries.sort(Comparator.comparingLong(LogEntry::getSequence));
        Set<String> lines = new LinkedHashSet<>();
        for (LogEntry entry : entries) {
            boolean warning = entry.getLogLevel() == LogLevel.WARN || entry.getLogLevel() == LogLevel.ERROR;
            if (entry.getSequence() > printed && warning && !unresolved(entry)) {
                lines.add(line(entry));
            }
            printed = Math.max(printed, entry.getSequence());
        }
        lines.forEach(System.err::println);
    }

    /** The resolver's own account is a page of filters; {@link Diagnosis} says it in a sentence. */
    private static boolean unresolved(LogEntry entry) {
        return entry.getException() instanceof BundleException e && e.getType() == BundleException.RESOLVE_ERROR;
    }

    private static String line(LogEntry entry) {
        Throwable cause = entry.getException();
        while (cause != null && cause.getCause() != null && !(cause instanceof IllegalArgumentException)) {
            cause = cause.getCause();
        }
        return entry.getMessage()
                + (cause == null
                        ? ""
                        : ": " + (cause instanceof IllegalArgumentException ? cause.getMessage() : cause));
    }
}
