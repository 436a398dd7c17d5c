package io.saddlery.api.path;

import io.saddlery.api.search.SearchState;
import org.osgi.annotation.versioning.ProviderType;

/** A live view of a descent or a connection. */
@ProviderType
public interface PathProgress {
    /** What is being done, in a few words such as "relaxing the ends". */
    String stage();

    /** The gradients and Hessian products so far. */
    long calls();

    /** How many saddles have been found and followed down. */
    int saddles();

    /**
     * Everything needed to resume from here; the arrays are shared. Resuming repeats no call of a costly energy. For any
     * other it repeats the stage that was under way.
     */
    SearchState snapshot();
}
