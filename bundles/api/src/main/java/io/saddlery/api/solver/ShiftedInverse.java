package io.saddlery.api.solver;

import io.saddlery.api.LinearOperator;
import org.osgi.annotation.versioning.ProviderType;

/** The inverse of H - shift on a subspace, from a factorisation. */
@ProviderType
public interface ShiftedInverse extends LinearOperator {
    /** The number of eigenvalues below the shift, read from the signs of the pivots. */
    int below();
}
