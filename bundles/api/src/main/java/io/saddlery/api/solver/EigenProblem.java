package io.saddlery.api.solver;

import io.saddlery.api.LinearOperator;
import org.osgi.annotation.versioning.ConsumerType;

/** An operator on a subspace of R^n, whose lowest eigenpairs are wanted. Its products lie in that subspace. */
@ConsumerType
public interface EigenProblem extends LinearOperator {
    /** The length of a vector, n. */
    int dimension();

    /** The dimension of the subspace: n less zero modes and constraints. */
    default int freeDimension() {
        return dimension();
    }

    /** Projects {@code count} vectors onto the subspace, in place. */
    default void restrict(double[] block, int count) {}

    /** Whether {@link #precondition} does anything. */
    default boolean preconditioned() {
        return false;
    }

    /** Applies the preconditioner to {@code count} vectors, in place. They stay in the subspace. */
    default void precondition(double[] block, int count) {}

    /** False for minus the Jacobian of a field, where lowest means lowest real part. */
    default boolean symmetric() {
        return true;
    }
}
