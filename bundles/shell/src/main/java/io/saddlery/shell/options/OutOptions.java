package io.saddlery.shell.options;

import io.saddlery.api.InvalidInputException;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where files go. */
public final class OutOptions {
    @Option(names = "--out", order = 80, paramLabel = "DIR", description = "Write the results and a report to DIR.")
    private @Nullable Path folder;

    @Option(names = "--overwrite", order = 81, description = "Replace an earlier result in DIR.")
    private boolean overwrite;

    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    /** The locked folder, or null without {@code --out}: a try-with-resources statement takes either. */
    @Nullable
    public ResultFolder open() throws IOException {
        return folder == null ? null : open(folder);
    }

    /** The locked folder, for a command that always writes one. */
    public ResultFolder open(Path fallback) throws IOException {
        Path chosen = folder == null ? fallback : folder;
        if (Files.isRegularFile(chosen)) {
            throw new InvalidInputException(chosen + " is a file, but --out takes a folder.");
        }
        ResultFolder claimed = ResultFolder.create(chosen);
        Optional<Path> earlier = claimed.earlierResult();
        if (earlier.isPresent() && !overwrite) {
            claimed.close();
            throw new InvalidInputException(
                    chosen + " holds an earlier result (" + earlier.get().getFileName()
                            + "): choose another folder, add --overwrite, or continue an unfinished run with 'resume'.");
        }
        return claimed;
    }
}
