package io.saddlery.api.energy;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Capability: rules out points that are stationary only in name, such as a cluster that has come apart. */
@ConsumerType
public interface Admissibility {
    /** A sentence on why {@code x} does not count, or nothing if it does. */
    Optional<String> objection(double[] x);
}
