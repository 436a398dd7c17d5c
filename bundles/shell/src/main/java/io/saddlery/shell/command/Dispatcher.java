package io.saddlery.shell.command;

import io.saddlery.api.InvalidInputException;
import io.saddlery.shell.Console;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.Services;
import io.saddlery.shell.options.Numbers;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.TextBlock;
import io.saddlery.store.FileErrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, runs the command, and turns whatever goes wrong into one message and an exit code. */
public final class Dispatcher {
    /** The PID of the configuration that holds the defaults. */
    public static final String CONFIGURATION = "io.saddlery";

    private static final int HELP_WIDTH = 100;

    private final Services services;
    private final Map<String, String> defaults;
    private final Consumer<Throwable> log;

    /** What a command left behind. */
    public record Ending(int exitCode, List<Json> results) {}

    /**
     * Creates a dispatcher.
     *
     * @param defaults values for options that are not given, by the option's name without its dashes
     * @param log takes unexpected failures, whose stack traces users are spared
     */
    public Dispatcher(Services services, Map<String, String> defaults, Consumer<Throwable> log) {
        this.services = services;
        this.defaults = defaults;
        this.log = log;
    }

    public Ending run(List<String> arguments, Console console) {
        Invocation invocation = new Invocation(arguments, services, console);
        int exitCode = Subcommand.NOT_REACHED;
        try {
            exitCode = dispatch(arguments, invocation, console);
        } catch (ParameterException e) {
            invocation.warn(usageError(e));
            exitCode = Subcommand.BAD_INPUT;
        } catch (InvalidInputException | InvalidPathException e) {
            invocation.warn(String.valueOf(e.getMessage()));
            exitCode = Subcommand.BAD_INPUT;
        } catch (IOException e) {
            invocation.warn(FileErrors.describe(e));
        } catch (UncheckedIOException e) {
            invocation.warn(FileErrors.describe(Objects.requireNonNull(e.getCause())));
        } catch (CancellationException e) {
            invocation.warn("Cancelled.");
        } catch (OutOfMemoryError e) {
            invocation.warn("The heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB is too small for this problem: give it more memory, as in SADDLE_JAVA_OPTS=-Xmx8g.");
            exitCode = Subcommand.BAD_INPUT;
        } catch (Throwable e) {
            // Plug-ins can throw anything, and the container has to carry on.
            log.accept(e);
            StackTraceElement[] trace = e.getStackTrace();
            invocation.warn("The command failed with " + e + (trace.length == 0 ? "" : " at " + trace[0]) + ".");
        } finally {
            Thread.interrupted();
            invocation.releaseEnergy();
            invocation.clearProgress();
        }
        return new Ending(exitCode, invocation.results());
    }

    private int dispatch(List<String> arguments, Invocation invocation, Console console) throws IOException {
        String first = arguments.isEmpty() ? "help" : arguments.get(0);
        if (Set.of("help", "--help", "-h").contains(first)) {
            if (arguments.size() > 1) {
                return dispatch(List.of(arguments.get(1), "--help"), invocation, console);
            }
            console.out().accept(overview());
            return Subcommand.DONE;
        }
        if (first.equals("--version")) {
            Bundle shell = FrameworkUtil.getBundle(Dispatcher.class);
            console.out().accept("Saddlery " + (shell == null ? "" : shell.getVersion()));
            return Subcommand.DONE;
        }
        CommandName name = CommandName.named(first);
        Subcommand command = name.create();
        CommandLine parser = parser(name, command, invocation);
        parser.parseArgs(arguments.subList(1, arguments.size()).toArray(new String[0]));
        if (invocation.helpWanted()) {
            console.out().accept(parser.getUsageMessage(Ansi.OFF).stripTrailing());
            return Subcommand.DONE;
        }
        warnOfUnknownDefaults(parser, invocation);
        return command.run(invocation);
    }

    private CommandLine parser(CommandName name, Subcommand command, Invocation invocation) {
        CommandLine parser = new CommandLine(command).addMixin("output", invocation);
        parser.setCommandName("saddle " + name.word())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setDefaultValueProvider(this::configured)
                .registerConverter(Path.class, invocation::path)
                .registerConverter(Double.class, Dispatcher::real)
                .registerConverter(double.class, Dispatcher::real)
                .registerConverter(Long.class, Dispatcher::whole)
                .registerConverter(long.class, Dispatcher::whole)
                .registerConverter(Integer.class, Dispatcher::integer)
                .registerConverter(int.class, Dispatcher::integer);
        parser.getCommandSpec()
                .usageMessage()
                .header(name.summary() + ".")
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .longOptionsMaxWidth(28)
                .width(HELP_WIDTH);
        return parser;
    }

    /** A key may be for another command, but one that no command has is misspelt. */
    private void warnOfUnknownDefaults(CommandLine parser, Invocation invocation) {
        for (String key : new TreeSet<>(defaults.keySet())) {
            String option = "--" + key;
            if (parser.getCommandSpec().optionsMap().containsKey(option)
                    || Arrays.stream(CommandName.values())
                            .anyMatch(name -> name.options().containsKey(option))) {
                continue;
            }
            List<String> near = new UnmatchedArgumentException(
                            parser,
                            List.of("--"
                                    + key.toLowerCase(Locale.ROOT)
                                            .replaceAll("^-+", "")
                                            .replace('_', '-')))
                    .getSuggestions();
            invocation.warn("The configuration " + CONFIGURATION + " has the key '" + key
                    + "', which is the name of no option and is ignored"
                    + (near.isEmpty()
                            ? "."
                            : "; did you mean " + String.join(" or ", near).replace("--", "") + "?"));
        }
    }

    private @Nullable String configured(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? defaults.get(option.longestName().substring(2))
                : null;
    }

    private static double real(String typed) {
        return Numbers.real(typed).orElseThrow(() -> new TypeConversionException("'" + typed + "' is not a number"));
    }

    private static long whole(String typed) {
        return Numbers.whole(typed)
                .orElseThrow(() -> new TypeConversionException("'" + typed + "' is not a whole number"));
    }

    private static int integer(String typed) {
        long value = whole(typed);
        if (value != (int) value) {
            throw new TypeConversionException("'" + typed + "' is too large");
        }
        return (int) value;
    }

    private String usageError(ParameterException error) {
        if (error.getCause() instanceof InvalidInputException cause) {
            return String.valueOf(cause.getMessage());
        }
        if (error instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            if (!word.startsWith("--")) {
                return "Did not expect '" + word + "' here; --help shows the usage.";
            }
            List<String> near = unmatched.getSuggestions();
            return "There is no option " + word
                    + (near.isEmpty() ? "; --help lists them." : "; did you mean " + String.join(" or ", near) + "?");
        }
        String value = error.getValue();
        boolean fromDefaults = value != null && value.equals(configured(error.getArgSpec()));
        return error.getMessage() + (fromDefaults ? "; the configuration " + CONFIGURATION + " sets it." : ".");
    }

    private static String overview() {
        TextBlock text = new TextBlock("Saddlery finds, verifies and connects saddle points of any index.\n")
                .line("Usage: saddle COMMAND [OPTIONS]\n");
        for (CommandName name : CommandName.values()) {
            text.row(name.word(), name.summary());
        }
        return text.line("\n'saddle COMMAND --help' lists a command's options; 'saddle' alone opens a shell.")
                .line("Try: saddle find mueller-brown")
                .toString();
    }
}
