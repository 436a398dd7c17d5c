package io.saddlery.api.energy;

import org.osgi.annotation.versioning.ConsumerType;

/** Capability: the unknowns are x, y and z of each atom in turn, so results can be written and drawn as atoms. */
@ConsumerType
public interface Atomic {
    /** The species and the cell, with the starting positions. */
    Structure structure();
}
