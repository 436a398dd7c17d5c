package io.saddlery.formula;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.io.DataArray;
import io.saddlery.api.io.DataFiles;
import java.nio.file.Path;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.util.tracker.ServiceTracker;

/** Asks for the file service only when a file is to be read, so that other runs need not start it. */
final class FileService implements Function<Path, DataArray> {
    private static final long PATIENCE_MILLIS = 10_000;

    private final BundleContext context;

    FileService(BundleContext context) {
        this.context = context;
    }

    @Override
    public DataArray apply(Path file) {
        try {
            return read(file, files -> files.readArray(file));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InvalidInputException(file + " was not read, as the command was interrupted.");
        }
    }

    <T> T read(Path file, Function<DataFiles, T> reader) throws InterruptedException {
        ServiceTracker<DataFiles, DataFiles> tracker = new ServiceTracker<>(context, DataFiles.class, null);
        tracker.open();
        try {
            DataFiles files = tracker.waitForService(PATIENCE_MILLIS);
            if (files == null) {
                throw new IllegalStateException(file + " cannot be read, as the formats bundle is not running.");
            }
            return reader.apply(files);
        } finally {
            tracker.close();
        }
    }
}
