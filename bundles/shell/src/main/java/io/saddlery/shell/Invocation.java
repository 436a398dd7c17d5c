package io.saddlery.shell;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;
import io.saddlery.shell.output.Advice;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.RunDescriptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** One run of a command: its services, its output and its cancellation. Thread-safe. */
public final class Invocation {
    private static final long PROGRESS_NANOS = 100_000_000;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final List<String> arguments;
    private final Services services;
    private final Console console;
    private final Thread thread = Thread.currentThread();
    private final List<Json> results = new ArrayList<>();
    private volatile boolean cancelled;
    private volatile long nextProgress = System.nanoTime() + PROGRESS_NANOS;
    private boolean progressShown;
    private volatile @Nullable PrimedCatalog primed;

    @Option(names = "--json", order = 90, description = "Print each result as one line of JSON.")
    private boolean json;

    @Option(
            names = {"-q", "--quiet"},
            order = 91,
            description = "Show no progress and no notes.")
    private boolean quiet;

    @Option(
            names = {"-h", "--help"},
            order = 92,
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    public Invocation(List<String> arguments, Services services, Console console) {
        this.arguments = arguments;
        this.services = services;
        this.console = console;
    }

    public <T> T service(Class<T> type) {
        PrimedCatalog catalog = primed;
        if (catalog != null && type == Catalog.class) {
            return type.cast(catalog);
        }
        return services.find(type)
                .orElseThrow(() -> new InvalidInputException(
                        "This needs the service " + type.getName() + ", which no running bundle provides."));
    }

    /** The command's energy, made at the first call. The problem that is opened with the same request takes it over. */
    public Energy energy(EnergyRequest request) {
        PrimedCatalog catalog = primed;
        if (catalog == null) {
            catalog = new PrimedCatalog(service(Catalog.class), request);
            primed = catalog;
        }
        return catalog.made();
    }

    /** The request from which {@link #energy} was made, if it has been. */
    public Optional<EnergyRequest> requestOfEnergy() {
        return Optional.ofNullable(primed).map(PrimedCatalog::request);
    }

    /** Closes an energy that no problem took over. */
    public void releaseEnergy() {
        Optional.ofNullable(primed).ifPresent(PrimedCatalog::release);
        primed = null;
    }

    public Services services() {
        return services;
    }

    /** A typed path, made absolute. Options of type {@link Path} have been through this already. */
    public Path path(String typed) {
        boolean inHome = typed.startsWith("~/");
        Path base = inHome ? Path.of(System.getProperty("user.home")) : console.directory();
        return base.resolve(inHome ? typed.substring(2) : typed).toAbsolutePath();
    }

    /** The command as it could be typed again in a terminal. */
    public String commandLine() {
        return arguments.stream().map(RunDescriptions::quoted).collect(Collectors.joining(" ", "saddle ", ""));
    }

    public boolean helpWanted() {
        return help;
    }

    /** Prints one result, as JSON or as text, and keeps its data for a Gogo variable. */
    public synchronized void result(Json data, Supplier<String> text) {
        results.add(data);
        print(json ? data.toString() : text.get());
    }

    /** Prints a result that an earlier run stored as JSON. */
    public synchronized void storedResult(String stored, String text) {
        print(json ? stored : text);
    }

    /** Prints text that belongs to the readable output only. */
    public synchronized void text(String text) {
        if (!json) {
            print(text);
        }
    }

    /** Says something on standard error, unless {@code --quiet} was given. */
    public void note(String sentence) {
        if (!quiet) {
            warn(sentence);
        }
    }

    /** Says something on standard error, with options in place of any settings that a service has named. */
    public synchronized void warn(String sentence) {
        clearProgress();
        show(Advice.worded(sentence) + System.lineSeparator());
    }

    /** Whether {@link #progress} would show a line now. Lets a hot loop skip making one. */
    boolean progressDue() {
        return console.terminal() && !quiet && System.nanoTime() - nextProgress >= 0;
    }

    /** Rewrites the progress line: on a terminal only, and at most ten times a second. Keep it under 80 columns. */
    public synchronized void progress(Supplier<String> line) {
        if (progressDue()) {
            nextProgress = System.nanoTime() + PROGRESS_NANOS;
            progressShown = true;
            show(ERASE_LINE + line.get());
        }
    }

    /** An observer that shows a search's progress after {@code prefix}, and ends it on Ctrl-C. */
    public SearchObserver observer(String prefix) {
        return new SearchObserver() {
            @Override
            public void onStep(SearchProgress now) {
                if (progressDue()) {
                    progress(() -> String.format(
                            Locale.ROOT,
                            "%sstep %d  gradient norm %.2e  calls %d",
                            prefix,
                            now.steps(),
                            now.current().gradientNorm(),
                            now.evaluations().total()));
                }
            }

            @Override
            public boolean cancelled() {
                return Invocation.this.cancelled();
            }
        };
    }

    /** Whether the user has pressed Ctrl-C, which arrives as an interrupt of the command's thread. Stays true. */
    public boolean cancelled() {
        if (thread.isInterrupted()) {
            cancelled = true;
        }
        return cancelled;
    }

    /** Records a Ctrl-C that arrived as an exception, and clears the interrupt so that results can still be written. */
    public void cancel() {
        cancelled = true;
        Thread.interrupted();
    }

    public synchronized List<Json> results() {
        return List.copyOf(results);
    }

    public synchronized void clearProgress() {
        if (progressShown) {
            progressShown = false;
            show(ERASE_LINE);
        }
    }

    /** Gogo's streams close when an interrupted thread writes to them. */
    private void show(String text) {
        boolean interrupted = Thread.interrupted();
        console.err().print(text);
        console.err().flush();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void print(String text) {
        clearProgress();
        console.out().accept(text.stripTrailing());
    }
}
