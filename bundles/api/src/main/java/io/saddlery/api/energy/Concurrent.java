package io.saddlery.api.energy;

import org.osgi.annotation.versioning.ConsumerType;

/** Capability: the calls are computed elsewhere, so their number at one time does not depend on this machine's cores. */
@ConsumerType
public interface Concurrent {
    /** How many searches can call the energy at once without waiting for each other. */
    int callsAtOnce();
}
