package io.saddlery.api.cluster;

import org.osgi.annotation.versioning.ProviderType;

/** A running member of a cluster. */
@ProviderType
public interface Worker extends AutoCloseable {
    /** Where it listens, as {@code host:port}. */
    String address();

    /** False once it has been closed, or has dropped out for good. */
    boolean running();

    /** Leaves the cluster. Its searches go to the other workers. */
    @Override
    void close();
}
