package io.saddlery.benchmarks;

import io.saddlery.api.energy.Energy;
import java.util.ArrayList;
import java.util.List;

/** Keeps the time of each call of an energy, for one search. */
final class TimedEnergy implements Energy {
    private final Energy energy;
    private final List<Long> nanos = new ArrayList<>();

    TimedEnergy(Energy energy) {
        this.energy = energy;
    }

    @Override
    public int dimension() {
        return energy.dimension();
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        long start = System.nanoTime();
        double value = energy.evaluate(x, gradient);
        nanos.add(System.nanoTime() - start);
        return value;
    }

    /** The time of {@code count} calls, after the first {@code skipped}. */
    double seconds(long skipped, long count) {
        return nanos.stream()
                        .skip(skipped)
                        .limit(count)
                        .mapToLong(Long::longValue)
                        .sum()
                / 1e9;
    }
}
