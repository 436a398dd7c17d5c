package io.saddlery.shell;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Where a command runs.
 *
 * @param out takes each result's text, without a final line break
 * @param err takes progress, warnings and errors
 * @param terminal whether {@code err} is a terminal, on which a line can be rewritten
 * @param directory what relative paths start from
 */
public record Console(Consumer<String> out, PrintStream err, boolean terminal, Path directory) {}
