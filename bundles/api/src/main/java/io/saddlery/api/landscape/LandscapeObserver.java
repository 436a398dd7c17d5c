package io.saddlery.api.landscape;

import org.osgi.annotation.versioning.ConsumerType;

/** Watches an exploration, from the thread that runs it. */
@ConsumerType
@FunctionalInterface
public interface LandscapeObserver {
    /** Called some ten times a second. The argument is valid only during the call. */
    void onProgress(LandscapeProgress progress);

    /** Asked as often; true ends the exploration as cancelled. */
    default boolean cancelled() {
        return false;
    }
}
