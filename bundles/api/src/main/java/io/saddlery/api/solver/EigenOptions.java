package io.saddlery.api.solver;

import java.util.OptionalDouble;

/**
 * Settings for one {@link EigenIteration}.
 *
 * @param step gamma, for solvers that take a step; empty lets the solver choose
 * @param threads how many threads it may use; results must not depend on the number
 */
public record EigenOptions(OptionalDouble step, int threads) {
    /** No given step, and one thread. */
    public static final EigenOptions DEFAULT = new EigenOptions(OptionalDouble.empty(), 1);
}
