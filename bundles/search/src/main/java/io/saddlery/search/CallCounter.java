package io.saddlery.search;

import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.Status;

/** Counts the calls of one search, and ends it before one that it may not make. */
final class CallCounter {
    private final Runnable interruption;
    private long most;
    private long gradients;
    private long products;

    /** {@code interruption} runs before every call of the energy, and throws to end the work. */
    CallCounter(Runnable interruption) {
        this.interruption = interruption;
        most = Long.MAX_VALUE;
    }

    void limitTo(long calls) {
        most = calls;
    }

    void countGradient() {
        allow(1);
        gradients++;
    }

    void countProducts(int count) {
        allow(count);
        products += count;
    }

    private void allow(int count) {
        interruption.run();
        if (gradients + products + count > most) {
            throw new SearchEnded(
                    Status.MAX_STEPS,
                    "The " + most
                            + " calls allowed were not enough to find and verify the point; raise `maxCalls` to go further.");
        }
    }

    long gradients() {
        return gradients;
    }

    long products() {
        return products;
    }

    Evaluations evaluations() {
        return new Evaluations(gradients, products);
    }

    void reset(Evaluations counts) {
        gradients = counts.gradients();
        products = counts.hessianProducts();
    }
}
