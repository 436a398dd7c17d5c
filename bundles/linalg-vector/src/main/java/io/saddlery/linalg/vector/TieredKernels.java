package io.saddlery.linalg.vector;

import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.ScalarKernels;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * The kernels the launcher uses. Vector code is very slow until it is compiled, so the scalar kernels serve until a run
 * has proved long, and then until a background thread has warmed the vector ones. Both give the same bits.
 */
@Component(property = "service.ranking:Integer=10")
public final class TieredKernels implements Kernels {
    // About 20 ms of scalar work.
    private static final long WORK_BEFORE_WARMING = 30_000_000;
    private static final int ROUNDS_TO_GET_COMPILED = 300;
    private static final int SHORTEST_VECTOR_RUN = 32;

    private final Kernels scalar = new ScalarKernels();
    private final AtomicBoolean warming = new AtomicBoolean();
    private volatile @Nullable VectorKernels vector;
    private volatile boolean closed;
    // Racy on purpose: a lost update only delays the warm-up.
    private long work;

    @Override
    public void dots(
            double[] block,
            int at,
            int stride,
            int count,
            double[] y,
            int yAt,
            int length,
            double[] lanes,
            int firstSum) {
        choose(length, count).dots(block, at, stride, count, y, yAt, length, lanes, firstSum);
    }

    @Override
    public void combine(
            double[] block,
            int at,
            int stride,
            int count,
            double[] weights,
            int firstWeight,
            double keep,
            double[] source,
            int sourceAt,
            double[] y,
            int yAt,
            int length) {
        choose(length, count)
                .combine(block, at, stride, count, weights, firstWeight, keep, source, sourceAt, y, yAt, length);
    }

    @Override
    public void tridiagonal(
            double[] diagonal, double[] upper, double[] x, double[] y, int stride, int count, int from, int to) {
        choose(to - from, 3 * count).tridiagonal(diagonal, upper, x, y, stride, count, from, to);
    }

    /** Whether the vector kernels have taken over. */
    boolean warm() {
        return vector != null;
    }

    @Deactivate
    void close() {
        closed = true;
    }

    private Kernels choose(int length, int runs) {
        if (length < SHORTEST_VECTOR_RUN) {
            return scalar;
        }
        Kernels ready = vector;
        if (ready != null) {
            return ready;
        }
        if (work < WORK_BEFORE_WARMING) {
            work += (long) length * runs;
        } else if (!warming.get() && warming.compareAndSet(false, true)) {
            Thread thread = new Thread(this::warmUp, "saddlery-vector-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
        return scalar;
    }

    /** Hands over once the vector kernels beat the scalar ones; without an optimising compiler they never do. */
    private void warmUp() {
        if (!VectorKernels.worthwhile()) {
            return;
        }
        VectorKernels candidate = new VectorKernels();
        double[] block = new double[8 * 128];
        long giveUp = System.nanoTime() + TimeUnit.SECONDS.toNanos(20);
        for (int round = 0, wins = 0; !closed && System.nanoTime() < giveUp; round++) {
            wins = exercise(candidate, block) < exercise(scalar, block) ? wins + 1 : 0;
            if (wins == 10) {
                vector = candidate;
                return;
            }
            if (round > ROUNDS_TO_GET_COMPILED && wins == 0) {
                // The compiler has its work by now, and needs the core more than this thread does.
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
            }
        }
    }

    private static long exercise(Kernels kernels, double[] block) {
        double[] y = new double[128];
        double[] lanes = new double[8 * LANES];
        long start = System.nanoTime();
        for (int round = 0; round < 64; round++) {
            int count = round % 8;
            int length = 120 + round % 3;
            kernels.dots(block, 0, 128, count, y, 0, length, lanes, 0);
            kernels.combine(block, 0, 128, count, lanes, 0, round % 3, y, 0, length);
            kernels.tridiagonal(block, block, block, block, 128, 1 + round % 3, 1, length);
        }
        return System.nanoTime() - start;
    }
}
