package io.saddlery.search;

import io.saddlery.linalg.Eigenpairs;
import java.util.Optional;

/**
 * One measurement of the low end of the spectrum.
 *
 * @param pairs every pair up to the threshold, and at least one beyond it if there is any
 * @param declared how many declared zero modes were left out
 * @param scale the size of the Hessian
 * @param noise the error of a product with a unit vector
 * @param threshold eigenvalues smaller than this in size cannot be told from zero
 * @param doubt why the pairs may be incomplete
 */
record Reading(Eigenpairs pairs, int declared, double scale, double noise, double threshold, Optional<String> doubt) {
    /** -1, 0 or 1 for eigenvalue j. */
    int sign(int j) {
        double value = pairs.values()[j];
        return Math.abs(value) <= threshold ? 0 : value < 0 ? -1 : 1;
    }

    int count() {
        return pairs.values().length;
    }
}
