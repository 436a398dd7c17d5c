package io.saddlery.api.search;

import io.saddlery.api.energy.Energy;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Stands between searches and the energy, for a caller that makes many searches under one budget or keeps the answers.
 * What it throws ends a search as {@link Status#FAILED}.
 */
@ConsumerType
@FunctionalInterface
public interface CallInterceptor {
    /** Answers a call of {@link Energy#evaluate}, usually by making it. */
    double evaluate(Energy energy, double[] x, double[] gradient);

    /** Called before this many exact Hessian products. */
    default void beforeProducts(int count) {}
}
