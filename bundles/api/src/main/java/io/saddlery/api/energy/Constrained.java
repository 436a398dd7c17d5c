package io.saddlery.api.energy;

import org.osgi.annotation.versioning.ConsumerType;

/** Capability: the energy lives on a manifold, and its index is measured in the tangent space. */
@ConsumerType
public interface Constrained {
    /** The manifold. */
    Constraint constraint();
}
