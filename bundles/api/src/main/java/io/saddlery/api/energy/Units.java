package io.saddlery.api.energy;

import org.osgi.annotation.versioning.ConsumerType;

/** Capability: the names of the units in which results are given. */
@ConsumerType
public interface Units {
    /** The unit of energy, such as {@code eV}. */
    String energyUnit();

    /** The unit of the unknowns, such as {@code A} for angstrom. */
    String lengthUnit();
}
