package io.saddlery.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;

/** The framework's storage: a private folder for each process, removed when it exits. Jars are not copied into it. */
final class BundleCache implements Runnable {
    private final File folder;

    private BundleCache(File folder) {
        this.folder = folder;
    }

    static File create() throws IOException {
        // Files.createTempDirectory would spend tens of milliseconds on seeding a SecureRandom.
        Path path = Path.of(System.getProperty("java.io.tmpdir"), "saddlery-" + Long.toHexString(System.nanoTime()));
        try {
            if (FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
                Files.createDirectory(
                        path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else {
                Files.createDirectory(path);
            }
        } catch (IOException e) {
            throw new IOException(
                    "it cannot create " + path + "; name another folder with SADDLE_JAVA_OPTS=-Djava.io.tmpdir=DIR.",
                    e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(new BundleCache(path.toFile()), "Bundle cache removal"));
        return path.toFile();
    }

    @Override
    public void run() {
        delete(folder);
    }

    private static void delete(File file) {
        if (!file.delete()) {
            for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
                delete(child);
            }
            file.delete();
        }
    }
}
