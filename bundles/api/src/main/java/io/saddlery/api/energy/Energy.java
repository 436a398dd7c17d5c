package io.saddlery.api.energy;

import io.saddlery.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A smooth function of d unknowns. Register one as a service with the property {@link Plugin#NAME}.
 *
 * <p>The other interfaces of this package are optional capabilities; a search works without any of them.
 */
@ConsumerType
public interface Energy {
    /** The number of unknowns, d. */
    int dimension();

    /**
     * Returns the value at {@code x} and overwrites {@code gradient} with the partial derivatives. Outside its domain
     * an energy returns NaN or an infinity. It must not change {@code x}.
     */
    double evaluate(double[] x, double[] gradient);

    /**
     * The instance that one search uses, from one thread at a time. The default suits a thread-safe energy; one with
     * work arrays returns a copy that has the same capabilities.
     *
     * @param threads how many threads the copy may keep busy; its results must not depend on the number
     */
    default Energy forSearch(int threads) {
        return this;
    }
}
