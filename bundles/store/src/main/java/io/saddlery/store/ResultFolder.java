package io.saddlery.store;

import io.saddlery.api.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A folder of results that one run has to itself. A run that replaces an earlier result writes to a {@link Replacement},
 * and the earlier one stays untouched until {@link #publish}.
 */
public final class ResultFolder implements Closeable {
    private static final String LOCK = ".lock";

    private final Path folder;
    private final LockedFile lock;
    private final Replacement replacement;
    private Optional<Path> earlier = Optional.empty();
    private boolean replacing;
    private boolean holdsProgress;

    private ResultFolder(Path folder) throws IOException {
        this.folder = folder;
        lock = new LockedFile(folder.resolve(LOCK));
        replacement = new Replacement(folder);
    }

    /** Claims a folder for a new run, which replaces any {@link #earlierResult}. */
    public static ResultFolder create(Path folder) {

        return claim(folder, claimed -> {
            claimed.earlier = ResultFiles.in(folder).stream().findFirst().or(claimed.replacement::storedRun);
            claimed.replacing = claimed.earlier.isPresent();
        });
    }

    /** Whether a run has ever claimed this folder. */
    public static boolean wasClaimed(Path folder) {
        return Files.exists(folder.resolve(LOCK));
    }

    /** Claims the folder of an earlier run, to go on with the last one that stored anything there. */
    public static ResultFolder reopen(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException("There is no folder " + folder + ".");
        }
        return claim(folder, claimed -> {
            claimed.replacing = claimed.replacement.resume();
            claimed.holdsProgress = true;
        });
    }

    private interface Preparation {
        void apply(ResultFolder claimed) throws IOException;
    }

    private static ResultFolder claim(Path folder, Preparation preparation) {
        try {
            ResultFolder claimed =
                    new ResultFolder(Files.isDirectory(folder) ? folder : Files.createDirectories(folder));
            try {
                claimed.replacement.completeSwap();
                preparation.apply(claimed);
                return claimed;
            } catch (IOException e) {
                claimed.lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw new InvalidInputException("Cannot write to " + folder + ": " + FileErrors.describe(e), e);
        }
    }

    /** One file of the result that a new run found in the folder, if there was any. */
    public Optional<Path> earlierResult() {
        return earlier;
    }

    /** Whether an earlier result is still in place of this run's. */
    public boolean replacing() {
        return replacing;
    }

    /** Where this run's files are now. */
    public Path path() {
        return replacing ? replacement.path() : folder;
    }

    /** Where a file of this run is once it is published. */
    public Path published(String name) {
        return folder.resolve(name);
    }

    /** Writes or replaces a file, which may be in a subfolder. */
    public void write(String name, AtomicFile.Content content) throws IOException {
        AtomicFile.write(path().resolve(name), content);
    }

    public void write(String name, String text) throws IOException {
        write(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Says that this run has stored work to resume, which is then kept even if it is never published. */
    public void keepProgress() {
        holdsProgress = true;
    }

    /** Removes what this run has stored, as it has come to nothing. An earlier result stays. */
    public void abandon() throws IOException {
        holdsProgress = false;
        if (!replacing) {
            ResultFiles.remove(folder);
        }
    }

    /** Says that this run's files are all written. Only now is an earlier result removed. */
    public void publish() throws IOException {
        if (replacing) {
            holdsProgress = true;
            replacement.swapIn();
            replacing = false;
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            if (replacing && !holdsProgress) {
                replacement.discard();
            }
        }
    }

    @Override
    public String toString() {
        return folder.toString();
    }
}
