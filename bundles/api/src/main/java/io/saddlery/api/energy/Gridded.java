package io.saddlery.api.energy;

import org.osgi.annotation.versioning.ConsumerType;

/** Capability: the unknowns are a field on a grid, stored row by row, so results can be drawn as a heat map. */
@ConsumerType
public interface Gridded {
    /** The length of a row. */
    int columns();
}
