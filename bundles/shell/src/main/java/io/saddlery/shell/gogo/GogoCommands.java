package io.saddlery.shell.gogo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Descriptor;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The commands in the Gogo scope {@code saddle}, and the converter that prints what they return. */
@Component(
        service = Converter.class,
        property = {
            "osgi.command.scope=saddle",
            "osgi.command.function=find",
            "osgi.command.function=descend",
            "osgi.command.function=connect",
            "osgi.command.function=rate",
            "osgi.command.function=paper",
            "osgi.command.function=landscape",
            "osgi.command.function=inspect",
            "osgi.command.function=resume",
            "osgi.command.function=list",
            "osgi.command.function=new",
            "osgi.command.function=worker",
            "osgi.command.function=help"
        })
public final class GogoCommands implements Converter {
    private static final String OPTIONS = "options, which --help lists";

    private final CommandService commands;

    /** Called by Declarative Services. */
    @Activate
    public GogoCommands(@Reference CommandService commands) {
        this.commands = commands;
    }

    @Descriptor("search for one saddle point of a given index")
    public CommandResult find(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "find", arguments);
    }

    @Descriptor("follow a saddle down to the minimum on each side")
    public CommandResult descend(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "descend", arguments);
    }

    @Descriptor("find the saddles and minima between two points")
    public CommandResult connect(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "connect", arguments);
    }

    @Descriptor("measure a fixed-step search against the convergence theorems")
    public CommandResult rate(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "rate", arguments);
    }

    @Descriptor("rerun the paper's three experiments")
    public CommandResult paper(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "paper", arguments);
    }

    @Descriptor("map the stationary points and how they connect")
    public CommandResult landscape(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "landscape", arguments);
    }

    @Descriptor("show the energy, gradient, eigenvalues and index at a point")
    public CommandResult inspect(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "inspect", arguments);
    }

    @Descriptor("continue an interrupted find, descend, connect or landscape")
    public CommandResult resume(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "resume", arguments);
    }

    @Descriptor("list the energies, eigen-solvers and methods")
    public CommandResult list(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "list", arguments);
    }

    /** Gogo puts an underscore before a Java keyword. */
    @Descriptor("write a plug-in project")
    public CommandResult _new(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "new", arguments);
    }

    @Descriptor("join a cluster and take searches")
    public CommandResult worker(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "worker", arguments);
    }

    @Descriptor("list Saddlery's commands, or the options of one")
    public CommandResult help(CommandSession session, @Descriptor("a command") Object... arguments) {
        return run(session, "help", arguments);
    }

    @Override
    public @Nullable Object convert(Class<?> type, Object value) {
        return null;
    }

    @Override
    public @Nullable CharSequence format(Object value, int level, Converter others) {
        return value instanceof CommandResult ? value.toString() : null;
    }

    private CommandResult run(CommandSession session, String name, Object[] arguments) {
        List<String> words = new ArrayList<>(List.of(name));
        for (Object argument : arguments) {
            words.add(word(argument));
        }
        List<String> output = new ArrayList<>();
        Path directory = Objects.requireNonNullElse(session.currentDir(), Path.of(""));
        Runnable restore = session.get(CtrlC.TERMINAL) == null ? () -> {} : CtrlC.divert(session);
        try {
            Supplier<CommandResult> command =
                    () -> new CommandResult(commands.run(words, output::add, directory), String.join("\n", output));
            return session.get(ScriptStatus.VARIABLE) instanceof ScriptStatus script
                    ? script.run(command)
                    : command.get();
        } finally {
            restore.run();
        }
    }

    /** Gogo has already turned some words into numbers and lists. */
    private static String word(@Nullable Object argument) {
        if (argument instanceof CommandResult earlier) {
            return word(earlier.get("position"));
        }
        if (argument instanceof double[] numbers) {
            return word(Arrays.stream(numbers).boxed().toList());
        }
        if (argument instanceof Collection<?> items) {
            return items.stream().map(GogoCommands::word).collect(Collectors.joining(","));
        }
        return String.valueOf(argument);
    }
}
