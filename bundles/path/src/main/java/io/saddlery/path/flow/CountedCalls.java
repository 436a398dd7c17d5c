package io.saddlery.path.flow;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.search.CallInterceptor;
import io.saddlery.api.search.Evaluations;

/** Counts the calls of all the searches and views of one flow, on one thread. */
final class CountedCalls implements CallInterceptor {
    private final CallInterceptor next;
    private long gradients;
    private long products;

    CountedCalls(CallInterceptor next) {
        this.next = next;
    }

    @Override
    public double evaluate(Energy energy, double[] x, double[] gradient) {
        gradients++;
        return next.evaluate(energy, x, gradient);
    }

    @Override
    public void beforeProducts(int count) {
        products += count;
        next.beforeProducts(count);
    }

    Evaluations total() {
        return new Evaluations(gradients, products);
    }
}
