package io.saddlery.shell;

import io.saddlery.api.InvalidInputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The commands, in the order of the help. */
enum Verb {
    FIND("Search for one saddle point of a given index"),
    RATE("Measure a fixed-step search against the convergence theorems"),
    PAPER("Rerun the paper's three experiments"),
    LANDSCAPE("Map the stationary points and how they connect"),
    INSPECT("Show the energy, gradient, eigenvalues and index at a point"),
    RESUME("Continue an interrupted find or landscape"),
    LIST("List the energies, eigen-solvers and methods"),
    NEW("Write a plug-in project"),
    WORKER("Join a cluster and take searches");

    private final String summary;

    Verb(String summary) {
        this.summary = summary;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String summary() {
        return summary;
    }

    Subcommand create() {
        return switch (this) {
            case FIND -> new FindCommand();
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

    static Verb named(String word) {
        for (Verb verb : values()) {
            if (verb.word().equals(word)) {
                return verb;
            }
        }
        String known = Arrays.stream(values()).map(Verb::word).collect(Collectors.joining(", "));
        throw new InvalidInputException("There is no command '" + word + "'; the commands are " + known + ".");
    }
}
