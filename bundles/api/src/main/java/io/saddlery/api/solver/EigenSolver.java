package io.saddlery.api.solver;

import io.saddlery.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/** Follows the lowest eigenvectors of a changing operator. A stateless service named by {@link Plugin#NAME}. */
@ConsumerType
public interface EigenSolver {
    /**
     * Returns the per-search object that owns the work arrays.
     *
     * @param dimension the length of a vector
     * @param count how many pairs are wanted, possibly 0
     */
    EigenIteration start(int dimension, int count, EigenOptions options);

    /** Whether it can follow the leading invariant subspace of an operator that is not symmetric. */
    default boolean handlesFields() {
        return false;
    }
}
