package io.saddlery.store;

import io.saddlery.api.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** An open file that nobody else holds, in this process or another. The lock ends with the process. */
final class LockedFile implements Closeable {
    /** Closing any descriptor of a file drops the process's lock on it, so a held file is never opened again. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path identity;
    private final RandomAccessFile file;

    /** Opens or creates the file. If it is held, its folder is refused as being in use. */
    LockedFile(Path path) throws IOException {
        Path folder = AtomicFile.folderOf(path);
        identity = folder.toRealPath().resolve(Objects.requireNonNull(path.getFileName()));
        if (!HELD.add(identity)) {
            throw inUse(folder);
        }
        try {
            file = openAndLock(identity, folder);
        } catch (IOException | RuntimeException e) {
            HELD.remove(identity);
            throw e;
        }
    }

    private static RandomAccessFile openAndLock(Path path, Path folder) throws IOException {
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
        try {
            if (file.getChannel().tryLock() == null) {
                throw inUse(folder);
            }
            return file;
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** The file itself. Do not read or write through its channel, which an interrupt would close. */
    RandomAccessFile file() {
        return file;
    }

    @Override
    public void close() throws IOException {
        if (file.getFD().valid()) {
            try {
                file.close();
            } finally {
                HELD.remove(identity);
            }
        }
    }

    private static InvalidInputException inUse(Path folder) {
        return new InvalidInputException(folder + " is in use by another Saddlery process.");
    }
}
