package io.saddlery.api.landscape;

import io.saddlery.api.InvalidInputException;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Where the searches of one landscape run: threads here, or the members of a cluster. Jobs, searches and outcomes are
 * plain data in a format that belongs to {@link Landscapes}. Thread-safe.
 */
@ConsumerType
public interface SearchPool extends AutoCloseable {
    /** How many searches can run at once just now. */
    int threads();

    /**
     * Starts a search without waiting for it. The future holds its outcome, or fails with a message for the user; with
     * an {@link InvalidInputException} if the search was refused as misuse.
     */
    CompletableFuture<byte[]> submit(byte[] search);

    /** Abandons the searches under way. */
    @Override
    void close();
}
