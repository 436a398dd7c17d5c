package io.saddlery.api.path;

import org.osgi.annotation.versioning.ConsumerType;

/** Watches one descent or connection. */
@ConsumerType
@FunctionalInterface
public interface PathObserver {
    /** Called after every call of the energy and every stage. The argument is valid only during the call. */
    void onProgress(PathProgress progress);

    /** Asked before every call of the energy; true ends the run as cancelled. */
    default boolean cancelled() {
        return false;
    }
}
