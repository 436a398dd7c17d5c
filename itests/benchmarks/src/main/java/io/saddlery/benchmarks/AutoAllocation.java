package io.saddlery.benchmarks;

import com.sun.management.ThreadMXBean;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.standalone.Saddlery;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;

/**
 * What a step of {@code auto} allocates. It converges too soon for JMH to find a steady state, so this reads the counter
 * that JMH's profiler reads, at every step of a slow search.
 */
final class AutoAllocation {
    private AutoAllocation() {}

    /** The mean bytes a step over the second half of an index-1 search on a stiff chain. */
    static double bytesPerStep(int unknowns) {
        Saddlery saddlery = Saddlery.create();
        EnergyRequest chain = EnergyRequest.of("formula")
                .withDimension(unknowns)
                .with("text", "0.02*d^2*sum(i=1..d-1, (x[i+1]-x[i])^2) + sum(i=1..d, (x[i]^2-1)^2)/4");
        double[] start = IntStream.range(0, unknowns)
                .mapToDouble(i -> 0.6 * Math.cos(Math.PI * i / unknowns) + 0.05)
                .toArray();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] allocated = new long[10_001];
        SearchResult result = saddlery.search()
                .find(
                        saddlery.catalog().problem(chain).start(start).index(1).build(),
                        SearchSettings.DEFAULT.withMaxSteps(allocated.length - 1L),
                        progress -> allocated[(int) progress.steps()] = threads.getCurrentThreadAllocatedBytes());
        int last = (int) result.steps();
        return (double) (allocated[last] - allocated[last / 2]) / (last - last / 2);
    }
}
