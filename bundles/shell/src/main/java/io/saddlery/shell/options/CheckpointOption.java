package io.saddlery.shell.options;

import io.saddlery.api.InvalidInputException;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says how often a run is stored. */
public final class CheckpointOption {
    @Option(
            names = "--checkpoint-every",
            order = 82,
            paramLabel = "SECONDS",
            description = "The time between checkpoints in DIR. Default: 2, or each step of a costly energy.")
    private @Nullable Double seconds;

    public OptionalDouble seconds() {
        if (seconds != null && seconds < 0) {
            throw new InvalidInputException("--checkpoint-every must be 0 or positive, not " + seconds + ".");
        }
        return seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds);
    }
}
