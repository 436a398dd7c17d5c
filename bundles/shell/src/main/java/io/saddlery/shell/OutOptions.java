package io.saddlery.shell;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where files go. */
final class OutOptions {
    @Option(names = "--out", order = 80, paramLabel = "DIR", description = "Write the results and a report to DIR.")
    private @Nullable Path folder;

    @Option(names = "--overwrite", order = 81, description = "Replace an earlier result in DIR.")
    private boolean overwrite;

    Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    /** The locked folder, or null without {@code --out}: a try-with-resources statement takes either. */
    @Nullable
    OutFolder open() {
        return folder == null ? null : open(folder);
    }

    /** The locked folder, for a command that always writes one. */
    OutFolder open(Path fallback) {
        return OutFolder.create(folder == null ? fallback : folder, overwrite);
    }
}
