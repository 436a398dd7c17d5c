package io.saddlery.benchmarks;

import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.vector.TieredKernels;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** y += c x over arrays far larger than the caches: what memory allows a thread, or two. */
@State(Scope.Thread)
public class BandwidthBenchmark {
    static final int LENGTH = 30_000_000;

    @Param("1")
    public int threads;

    private final double[] x = new double[LENGTH];
    private final double[] y = new double[LENGTH];
    private final Kernels kernels = new TieredKernels();
    private Blocks blocks = new Blocks(kernels, 1, 1);

    @Setup
    public void start() {
        Arrays.fill(x, 1);
        blocks = new Blocks(kernels, LENGTH, threads);
    }

    @Benchmark
    public void add() {
        blocks.add(1, x, y);
    }
}
