package io.saddlery.api.search;

/**
 * What a piece of work cost.
 *
 * @param gradients calls of the energy, those inside finite differences included
 * @param hessianProducts exact products, one per vector
 */
public record Evaluations(long gradients, long hessianProducts) {
    /** Gradients and products together. */
    public long total() {
        return gradients + hessianProducts;
    }
}
