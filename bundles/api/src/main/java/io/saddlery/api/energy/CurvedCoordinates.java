package io.saddlery.api.energy;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Capability: coordinates in which the energy is nearer to a quadratic than in its unknowns. If the energy is also
 * {@link Defaults#costly}, the search and its verification move along them, and need far fewer calls.
 */
@ConsumerType
public interface CurvedCoordinates {
    /** The coordinates that suit the neighbourhood of {@code x}. Thread-safe. */
    Chart chart(double[] x);
}
