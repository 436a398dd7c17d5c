package io.saddlery.api.solver;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/** A rule for moving the position: what {@code --method} names. A stateless service named by {@link Plugin#NAME}. */
@ConsumerType
public interface Integrator {
    /**
     * Returns the per-search object. The walk's current point has been evaluated; its directions are not set yet.
     *
     * @throws InvalidInputException if the method cannot serve this problem or these settings
     */
    Stepper start(Walk walk);

    /** Whether the method finds its own step lengths and recovers from a bad one, so that growth is no divergence. */
    default boolean adaptive() {
        return false;
    }

    /**
     * Whether the search may rescale unknowns of very different lengths before the method sees them. The method must then
     * measure its moves with {@link Walk#lengthOf}, and may be started afresh in the middle of a search.
     */
    default boolean acceptsRescaling() {
        return false;
    }
}
