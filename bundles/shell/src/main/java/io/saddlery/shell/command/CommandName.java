package io.saddlery.shell.command;

import io.saddlery.api.InvalidInputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands, in the order of the help. */
public enum CommandName {
    FIND("Search for one saddle point of a given index"),
    DESCEND("Follow a saddle down to the minimum on each side"),
    CONNECT("Find the saddles and minima between two points"),
    RATE("Measure a fixed-step search against the convergence theorems"),
    PAPER("Rerun the paper's three experiments"),
    LANDSCAPE("Map the stationary points and how they connect"),
    INSPECT("Show the energy, gradient, eigenvalues and index at a point"),
    RESUME("Continue an interrupted find, descend, connect or landscape"),
    LIST("List the energies, eigen-solvers and methods"),
    NEW("Write a plug-in project"),
    WORKER("Join a cluster and take searches");

    private final String summary;

    CommandName(String summary) {
        this.summary = summary;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String summary() {
        return summary;
    }

    /** The command's own options, by each of their names. */
    public Map<String, OptionSpec> options() {
        return CommandSpec.forAnnotatedObject(create()).optionsMap();
    }

    Subcommand create() {
        return switch (this) {
            case FIND -> new FindCommand();
            case DESCEND -> new DescendCommand();
            case CONNECT -> new ConnectCommand();
            case RATE -> new RateCommand();
            case PAPER -> new PaperCommand();
            case INSPECT -> new InspectCommand();
            case RESUME -> new ResumeCommand();
            case LIST -> new ListCommand();
            case LANDSCAPE -> new LandscapeCommand();
            case WORKER -> new WorkerCommand();
            case NEW -> new NewCommand();
        };
    }

    static CommandName named(String word) {
        for (CommandName name : values()) {
            if (name.word().equals(word)) {
                return name;
            }
        }
        String known = Arrays.stream(values()).map(CommandName::word).collect(Collectors.joining(", "));
        throw new InvalidInputException("There is no command '" + word + "'; the commands are " + known + ".");
    }
}
