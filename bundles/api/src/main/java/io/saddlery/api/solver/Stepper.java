package io.saddlery.api.solver;

import io.saddlery.api.LinearOperator;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** An integrator at work for one search. */
@ConsumerType
@FunctionalInterface
public interface Stepper {
    /** Takes one step: usually writes into {@link Walk#trial}, then calls {@link Walk#advance}. */
    void step();

    /** Called once before the first step of a new search, and not when one is resumed. */
    default void begin() {}

    /**
     * Called at a stationary point of the wrong index. A method that can leave it moves the walk and returns true.
     *
     * @param values the lowest eigenvalues there, ascending
     * @param vectors their eigenvectors, as a block
     */
    default boolean escape(double[] values, double[] vectors) {
        return false;
    }

    /**
     * What the method believes the Hessian to be at the current point, if it has a belief. Verification uses it as a
     * preconditioner, so a wrong one costs calls and cannot change the index.
     */
    default Optional<LinearOperator> hessianEstimate() {
        return Optional.empty();
    }

    /** Copies of whatever the method needs, beside the walk's position and directions, to go on after a restart. */
    default Map<String, double[]> save() {
        return Map.of();
    }

    /**
     * Takes back what {@link #save} returned, in place of {@link #begin}. If it throws, as it should for arrays that do
     * not fit, the search goes on from the stored position with a new stepper that begins there.
     */
    default void restore(Map<String, double[]> saved) {}

    /**
     * The version of what {@link #save} returns. Raise it when those arrays change their meaning: a search that was
     * stored with another then goes on with a new stepper, and is never given to {@link #restore}.
     */
    default int layout() {
        return 1;
    }
}
