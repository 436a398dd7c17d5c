package io.saddlery.linalg;

import java.util.Arrays;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Runs work over the coordinates 0..n in pieces that stay in cache, on one thread or several, without allocating.
 * Pieces and the order of sums depend on n alone, so the thread count never changes a result.
 */
public final class Passes {
    private static final int PIECE = 1024;
    // Below this, waking another thread costs more than it saves.
    private static final int SLAB = 32 * PIECE;
    private static final int MOST_SLABS = 32;

    /** Work on one piece. Pieces may run at the same time. */
    @FunctionalInterface
    public interface Pass {
        /** Works on {@code length} coordinates from {@code from}, adding to sums of {@link Kernels#LANES} lanes each. */
        void run(int from, int length, double[] lanes);
    }

    private final int n;
    private final int slabLength;
    private final double[][] lanes;
    private final Helper[] helpers;
    private final AtomicInteger nextSlab = new AtomicInteger(MOST_SLABS);
    private final AtomicInteger slabsDone = new AtomicInteger();
    private Pass pass = (from, length, sums) -> {};
    private int laneCount;
    private volatile @Nullable RuntimeException failure;

    /** Prepares passes over n coordinates. */
    public Passes(int n, int threads) {
        this.n = n;
        int slabs = n < 3 * SLAB ? 1 : Math.min(MOST_SLABS, n / SLAB) & ~1;
        slabLength = ((n + slabs - 1) / slabs + PIECE - 1) / PIECE * PIECE;
        lanes = new double[slabs][0];
        helpers = new Helper[Math.min(threads, slabs) - 1];
        Arrays.setAll(helpers, i -> new Helper());
    }

    /** Runs a pass that keeps {@code sums} sums, which {@link #sum} then returns. */
    public void run(Pass work, int sums) {
        laneCount = sums * Kernels.LANES;
        if (lanes[0].length < laneCount) {
            // The padding keeps two threads' sums off one cache line.
            Arrays.setAll(lanes, slab -> new double[laneCount + 2 * Kernels.LANES]);
        }
        if (helpers.length == 0) {
            for (int slab = 0; slab < lanes.length; slab++) {
                runSlab(work, slab);
            }
        } else {
            runTogether(work);
        }
    }

    /** Sum number {@code which} of the last pass. */
    public double sum(int which) {
        double total = 0;
        int at = which * Kernels.LANES;
        for (double[] s : lanes) {
            total += ((s[at] + s[at + 1]) + (s[at + 2] + s[at + 3]))
                    + ((s[at + 4] + s[at + 5]) + (s[at + 6] + s[at + 7]));
        }
        return total;
    }

    private void runSlab(Pass work, int slab) {
        Arrays.fill(lanes[slab], 0, laneCount, 0);
        int end = (int) Math.min(n, (slab + 1L) * slabLength);
        for (int from = slab * slabLength; from < end; from += PIECE) {
            work.run(from, Math.min(PIECE, end - from), lanes[slab]);
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // The wait is for one slab at most; parking would cost more than it.
    private void runTogether(Pass work) {
        pass = work;
        slabsDone.set(0);
        nextSlab.set(0);
        for (Helper helper : helpers) {
            helper.wake();
        }
        takeSlabs();
        while (slabsDone.get() < lanes.length) {
            Thread.yield();
        }
        RuntimeException thrown = failure;
        if (thrown != null) {
            failure = null;
            throw thrown;
        }
    }

    private void takeSlabs() {
        for (int slab = nextSlab.getAndIncrement(); slab < lanes.length; slab = nextSlab.getAndIncrement()) {
            try {
                runSlab(pass, slab);
            } catch (RuntimeException e) {
                failure = e;
            } finally {
                slabsDone.incrementAndGet();
            }
        }
    }

    /** Never joined: one that starts late finds no slab left, or helps with the next pass. */
    private final class Helper extends RecursiveAction {
        private static final long serialVersionUID = 1L;
        private boolean started;

        void wake() {
            if (!started || isDone()) {
                started = true;
                reinitialize();
                var unused = fork();
            }
        }

        @Override
        protected void compute() {
            takeSlabs();
        }
    }
}
