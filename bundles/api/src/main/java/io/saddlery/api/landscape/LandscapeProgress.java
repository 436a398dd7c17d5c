package io.saddlery.api.landscape;

import org.osgi.annotation.versioning.ProviderType;

/** A live view of an exploration. */
@ProviderType
public interface LandscapeProgress {
    /** How many points are known of each index, from 0. */
    int[] pointsByIndex();

    /** The searches made. */
    long searches();

    /** The searches still to be made if no new point appears. */
    long searchesLeft();
}
