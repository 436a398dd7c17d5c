package io.saddlery.shell.command;

import io.saddlery.api.InvalidInputException;
import io.saddlery.shell.Invocation;
import java.io.IOException;

/** One command, with its options in picocli-annotated fields. An instance serves one run; {@link CommandName} lists them. */
public interface Subcommand {
    /** The exit code of a command that got there. */
    int DONE = 0;

    /** The exit code of a command that ran, but did not get there. */
    int NOT_REACHED = 1;

    /** The exit code of bad usage or input. */
    int BAD_INPUT = 2;

    /**
     * Runs the command and returns its exit code.
     *
     * @throws InvalidInputException to end with its message and {@link #BAD_INPUT}
     * @throws IOException to end with its message and {@link #NOT_REACHED}
     */
    int run(Invocation invocation) throws IOException;
}
