package io.saddlery.api.energy;

import org.osgi.annotation.versioning.ConsumerType;

/** Capability: coordinates that keep their starting values, beside those the user fixes. */
@ConsumerType
public interface FixedCoordinates {
    /** The fixed coordinates, counted from 0. */
    int[] fixedCoordinates();
}
