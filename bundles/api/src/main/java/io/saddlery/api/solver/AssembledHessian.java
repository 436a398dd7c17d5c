package io.saddlery.api.solver;

import org.osgi.annotation.versioning.ProviderType;

/** The Hessian at one point as a sparse matrix that can be factored. Using it costs no call, and it stays valid. */
@ProviderType
public interface AssembledHessian extends EigenProblem {
    /** No eigenvalue is larger than this in size. */
    double size();

    /** No eigenvalue is below this. */
    double floor();

    /** Factors H - shift on the subspace. */
    ShiftedInverse inverse(double shift);
}
