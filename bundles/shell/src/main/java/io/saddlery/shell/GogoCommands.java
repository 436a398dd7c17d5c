package io.saddlery.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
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
    public Outcome find(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "find", arguments);
    }

    @Descriptor("measure a fixed-step search against the convergence theorems")
    public Outcome rate(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "rate", arguments);
    }

    @Descriptor("rerun the paper's three experiments")
    public Outcome paper(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "paper", arguments);
    }

    @Descriptor("map the stationary points and how they connect")
    public Outcome landscape(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "landscape", arguments);
    }

    @Descriptor("show the energy, gradient, eigenvalues and index at a point")
    public Outcome inspect(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "inspect", arguments);
    }

    @Descriptor("continue an interrupted find or landscape")
    public Outcome resume(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "resume", arguments);
    }

    @Descriptor("list the energies, eigen-solvers and methods")
    public Outcome list(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "list", arguments);
    }

    /** Gogo puts an underscore before a Java keyword. */
    @Descriptor("write a plug-in project")
    public Outcome _new(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "new", arguments);
    }

    @Descriptor("join a cluster and take searches")
    public Outcome worker(CommandSession session, @Descriptor(OPTIONS) Object... arguments) {
        return run(session, "worker", arguments);
    }

    @Descriptor("list Saddlery's commands, or the options of one")
    public Outcome help(CommandSession session, @Descriptor("a command") Object... arguments) {
        return run(session, "help", arguments);
    }

    @Override
    public @Nullable Object convert(Class<?> type, Object value) {
        return null;
    }

    @Override
    public @Nullable CharSequence format(Object value, int level, Converter others) {
        return value instanceof Outcome ? value.toString() : null;
    }

    private Outcome run(CommandSession session, String verb, Object[] arguments) {
        List<String> words = new ArrayList<>(List.of(verb));
        for (Object argument : arguments) {
            words.add(word(argument));
        }
        List<String> output = new ArrayList<>();
        Path directory = Objects.requireNonNullElse(session.currentDir(), Path.of(""));
        Runnable restore = session.get(CtrlC.TERMINAL) == null ? () -> {} : CtrlC.divert(session);
        try {
            return new Outcome(commands.run(words, output::add, directory), String.join("\n", output));
        } finally {
            restore.run();
        }
    }

    /** Gogo has already turned some words into numbers and lists. */
    private static String word(@Nullable Object argument) {
        if (argument instanceof Outcome earlier) {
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
