package io.saddlery.api.analysis;

import java.util.List;
import java.util.Optional;

/**
 * What the theorems say of one set of constants.
 *
 * @param constants the constants
 * @param sine the sine of the largest angle between the directions and the true eigenvectors
 * @param bound the best bound at the step in use
 * @param obstacle which condition fails, if that bound does not contract
 * @param theorems the paper's four, each at the step that it prescribes
 */
public record Theory(
        RateConstants constants, double sine, RateBound bound, Optional<String> obstacle, List<Theorem> theorems) {
    /** Copies the list. */
    public Theory {
        theorems = List.copyOf(theorems);
    }

    /**
     * One of the paper's rate theorems.
     *
     * @param number its number in the paper
     * @param oneStepNumber the number of its one-step form
     * @param scope what it covers, such as "index 1, exact eigenvector"
     * @param condition what it asks of alpha
     * @param alpha in the theorem's own sense: the sine's square in section 4, the sine in section 5
     * @param largestAlpha the least upper bound of the alpha that it admits at this kappa
     * @param bound its step, radius and bound
     * @param obstacle which of its conditions fails, if any
     */
    public record Theorem(
            String number,
            String oneStepNumber,
            String scope,
            String condition,
            double alpha,
            double largestAlpha,
            RateBound bound,
            Optional<String> obstacle) {}
}
