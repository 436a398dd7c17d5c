package io.saddlery.api.search;

import java.util.Optional;

/**
 * Supplied derivatives against central differences.
 *
 * @param gradient the gradient against differences of the value; empty for a field
 * @param hessian an exact product against differences of the gradient; empty if the energy offers none
 */
public record DerivativeCheck(Optional<Worst> gradient, Optional<Worst> hessian) {
    /**
     * The coordinate that agrees least.
     *
     * @param coordinate counted from 0
     * @param supplied what the energy gave
     * @param differenced what differences gave
     * @param agrees whether the gap is within what differences can resolve
     */
    public record Worst(int coordinate, double supplied, double differenced, boolean agrees) {}

    /** Whether everything checked agrees. */
    public boolean agrees() {
        return gradient.map(Worst::agrees).orElse(true)
                && hessian.map(Worst::agrees).orElse(true);
    }
}
