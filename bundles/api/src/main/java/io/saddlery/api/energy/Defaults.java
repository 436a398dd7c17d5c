package io.saddlery.api.energy;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ConsumerType;

/** Capability: what to use when the user does not say. Every method is optional. */
@ConsumerType
public interface Defaults {
    /** The start. */
    default Optional<double[]> start() {
        return Optional.empty();
    }

    /** The index to look for. */
    default OptionalInt index() {
        return OptionalInt.empty();
    }

    /** The step of Algorithm 1. */
    default OptionalDouble step() {
        return OptionalDouble.empty();
    }

    /** The saddle that the default start and index lead to, where it is known exactly. */
    default Optional<double[]> knownSaddle() {
        return Optional.empty();
    }

    /** The gradient norm at which to stop. */
    default OptionalDouble tolerance() {
        return OptionalDouble.empty();
    }

    /** The length of finite differences. */
    default OptionalDouble differenceLength() {
        return OptionalDouble.empty();
    }

    /** Whether a call is so costly that a search uses forward differences and verification stops as soon as it can. */
    default boolean costly() {
        return false;
    }
}
