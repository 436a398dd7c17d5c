package io.saddlery.store;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/** Writes files that appear whole or not at all. An interrupt does not disturb it. */
public final class AtomicFile {
    private static final int BUFFER_BYTES = 1 << 16;

    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Writes or replaces a file, and makes its folder if need be. */
    public static void write(Path target, Content content) throws IOException {
        Path partial = target.resolveSibling("." + target.getFileName() + ".partial");
        try {
            Path folder = folderOf(target);
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            writeAndForce(partial, content);
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException("Cannot write " + target + ": " + FileErrors.describe(e), e);
        } finally {
            partial.toFile().delete();
        }
    }

    private static void writeAndForce(Path path, Content content) throws IOException {
        try (FileOutputStream file = new FileOutputStream(path.toFile())) {
            OutputStream buffered = new BufferedOutputStream(file, BUFFER_BYTES) {
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            content.writeTo(buffered);
            buffered.flush();
            file.getFD().sync();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }
}
