package io.saddlery.shell;

import io.saddlery.api.InvalidInputException;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A folder of results that this run has to itself. Each file appears whole or not at all. */
final class OutFolder implements AutoCloseable {
    /** All that any command writes at the top of its folder: what counts as an earlier result, and may be replaced. */
    private static final String RESULTS = "{"
            + String.join(
                    ",",
                    "result.json",
                    "report.html",
                    "trace.csv",
                    "convergence.svg",
                    "spectrum.svg",
                    "path.svg",
                    "energy.svg",
                    "step.svg",
                    "alpha.svg",
                    "powell.svg",
                    "biggs.svg",
                    "rosenbrock.svg",
                    "point.npy",
                    "point.xyz",
                    "points.npy",
                    "points.xyz",
                    "directions.npy",
                    "points.csv",
                    "edges.csv",
                    "landscape.graphml",
                    "landscape.journal",
                    "find.job",
                    "find.checkpoint",
                    "frame-[0-9][0-9][0-9][0-9]*")
            + "}";

    private static final String LOCK = ".lock";

    /** Closing any channel on a file drops the process's locks on it, so a held lock file is never opened again. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path identity;
    private final FileChannel lock;
    private List<Path> earlier = List.of();

    /** What goes into a file. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutFolder(Path folder) throws IOException {
        this.folder = folder;
        identity = folder.toRealPath();
        if (!HELD.add(identity)) {
            throw inUse();
        }
        try {
            lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw inUse();
            }
        } catch (IOException | RuntimeException e) {
            HELD.remove(identity);
            throw e;
        }
    }

    /** Claims a folder for a new run. An earlier result is refused or, if asked, removed when this run first writes. */
    static OutFolder create(Path folder, boolean overwrite) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InvalidInputException(folder + " is a file, but --out takes a folder.");
        }
        try {
            OutFolder claimed = new OutFolder(Files.createDirectories(folder));
            claimed.earlier = results(folder);
            if (!overwrite && !claimed.earlier.isEmpty()) {
                claimed.close();
                throw new InvalidInputException(folder + " holds an earlier result ("
                        + claimed.earlier.get(0).getFileName()
                        + "): choose another folder, add --overwrite, or continue an unfinished run with 'resume'.");
            }
            return claimed;
        } catch (IOException e) {
            throw new InvalidInputException("Cannot write to " + folder + ": " + Failures.describe(e), e);
        }
    }

    /** Claims the folder of an earlier run, to go on with it. */
    static OutFolder reopen(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException("There is no folder " + folder + ".");
        }
        try {
            return new OutFolder(folder);
        } catch (IOException e) {
            throw new InvalidInputException("Cannot write to " + folder + ": " + Failures.describe(e), e);
        }
    }

    /** The folder, cleared of any result that is being replaced, for a service that writes files itself. */
    synchronized Path path() throws IOException {
        for (Path old : earlier) {
            delete(old);
        }
        earlier = List.of();
        return folder;
    }

    /** Writes or replaces a file, which may be in a subfolder. An interrupt does not disturb it. */
    void write(String name, Content content) throws IOException {
        Path target = path().resolve(name);
        Path partial = target.resolveSibling("." + target.getFileName() + ".partial");
        try {
            Path parent = Objects.requireNonNull(target.getParent());
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            try (FileOutputStream file = new FileOutputStream(partial.toFile())) {
                OutputStream buffered = new BufferedOutputStream(file, 1 << 16) {
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                };
                content.writeTo(buffered);
                buffered.flush();
                file.getFD().sync();
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException("Cannot write " + target + ": " + Failures.describe(e), e);
        } finally {
            partial.toFile().delete();
        }
    }

    void write(String name, String text) throws IOException {
        write(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    @Override
    public void close() throws IOException {
        try {
            lock.close();
        } finally {
            HELD.remove(identity);
        }
    }

    @Override
    public String toString() {
        return folder.toString();
    }

    private InvalidInputException inUse() {
        return new InvalidInputException(folder + " is in use by another Saddlery process.");
    }

    private static List<Path> results(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, RESULTS)) {
            entries.forEach(found::add);
        }
        Collections.sort(found);
        return found;
    }

    /** Removes a result. A subfolder stays if the user keeps other files in it. */
    private static void delete(Path result) throws IOException {
        if (Files.isDirectory(result, LinkOption.NOFOLLOW_LINKS)) {
            for (Path inner : results(result)) {
                delete(inner);
            }
            try (Stream<Path> left = Files.list(result)) {
                if (left.findAny().isPresent()) {
                    return;
                }
            }
        }
        Files.deleteIfExists(result);
    }
}
