package io.saddlery.store;

import io.saddlery.api.landscape.Landscapes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The hidden subfolder in which a run gathers its files while an earlier result is still in their place. Each stage of
 * the swap is marked by the subfolder's name, so the next process can complete one that a crash cut short.
 */
final class Replacement {
    private static final String WRITING = ".replacement-";
    private static final String REMOVING = ".swap-removing";
    private static final String MOVING = ".swap-moving";

    /** A run can be resumed from any of these. */
    private static final List<String> STORED_WORK = List.of(FindJob.FILE, PathJob.FILE, Landscapes.JOURNAL);

    private final Path folder;
    /** The subfolders of earlier runs that were never published, the oldest first. */
    private final NavigableMap<Integer, Path> earlier = new TreeMap<>();

    private Path path;

    /** A new subfolder, so that a run which is refused costs no earlier one its work. */
    Replacement(Path folder) {
        this.folder = folder;
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            if (name.matches(Pattern.quote(WRITING) + "\\d{1,9}")) {
                earlier.put(Integer.valueOf(name.substring(WRITING.length())), folder.resolve(name));
            }
        }
        path = folder.resolve(WRITING + (earlier.isEmpty() ? 1 : earlier.lastKey() + 1));
    }

    Path path() {
        return path;
    }

    /** The file from which the latest unpublished run can be resumed. */
    Optional<Path> storedRun() {
        return earlier.descendingMap().values().stream()
                .flatMap(run -> STORED_WORK.stream().map(run::resolve))
                .filter(file -> file.toFile().length() > 0)
                .findFirst();
    }

    /** Takes over the subfolder of the {@link #storedRun}, and says whether there is one. */
    boolean resume() {
        Optional<Path> run = storedRun().map(AtomicFile::folderOf);
        path = run.orElse(path);
        return run.isPresent();
    }

    void swapIn() throws IOException {
        Files.move(path, folder.resolve(REMOVING), StandardCopyOption.ATOMIC_MOVE);
        completeSwap();
    }

    /** Does nothing unless a swap has begun. */
    void completeSwap() throws IOException {
        Path removing = folder.resolve(REMOVING);
        Path moving = folder.resolve(MOVING);
        if (Files.isDirectory(removing, LinkOption.NOFOLLOW_LINKS)) {
            ResultFiles.remove(folder);
            for (Path run : earlier.values()) {
                delete(run);
            }
            Files.move(removing, moving, StandardCopyOption.ATOMIC_MOVE);
        }
        if (Files.isDirectory(moving, LinkOption.NOFOLLOW_LINKS)) {
            merge(moving, folder);
        }
    }

    void discard() throws IOException {
        delete(path);
    }

    private static void merge(Path from, Path into) throws IOException {
        for (Path entry : entries(from)) {
            Path target = into.resolve(from.relativize(entry));
            if (Files.isDirectory(entry) && Files.isDirectory(target)) {
                merge(entry, target);
            } else {
                Files.move(entry, target, StandardCopyOption.ATOMIC_MOVE);
            }
        }
        Files.delete(from);
    }

    private static void delete(Path entry) throws IOException {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
            for (Path inner : entries(entry)) {
                delete(inner);
            }
        }
        Files.deleteIfExists(entry);
    }

    private static List<Path> entries(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.toList();
        }
    }
}
