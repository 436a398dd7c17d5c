package io.saddlery.api.solver;

import org.osgi.annotation.versioning.ConsumerType;

/** An eigen-solver at work for one search. It carries no numerical state from one call to the next. */
@ConsumerType
@FunctionalInterface
public interface EigenIteration {
    /**
     * Improves a block of directions in place.
     *
     * @param vectors orthonormal and within the problem's subspace, before and after
     * @param values overwritten with the estimates of the eigenvalues
     * @param sweeps the most sub-iterations to make
     * @param tolerance stop once every residual norm |Hv - lambda v| is at most this; with 0, make every sweep
     * @return whether the tolerance was reached
     */
    boolean refine(EigenProblem problem, double[] vectors, double[] values, int sweeps, double tolerance);
}
