package io.saddlery.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A square matrix known by its products.
 *
 * <p>A <em>block</em> is a flat array of vectors of length d: vector j starts at {@code j * d}.
 */
@ConsumerType
@FunctionalInterface
public interface LinearOperator {
    /** Overwrites the first {@code count} vectors of {@code result}, a different array, with the products. */
    void apply(double[] block, double[] result, int count);
}
