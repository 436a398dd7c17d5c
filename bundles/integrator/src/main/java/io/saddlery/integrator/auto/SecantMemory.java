package io.saddlery.integrator.auto;

import io.saddlery.integrator.Saved;
import io.saddlery.linalg.Blocks;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Limited-memory BFGS: the inverse of the Hessian on the downhill directions, from the last few steps. */
final class SecantMemory {
    private static final long BUDGET = 1L << 23;

    private final Blocks blocks;
    private final int capacity;
    // A ring: the oldest pair is at 'first'.
    private final double[][] steps;
    private final double[][] changes;
    private final double[] curvatures;
    private final double[] weights;
    private int first;
    private int size;
    private double scale;

    SecantMemory(Blocks blocks) {
        this.blocks = blocks;
        capacity = (int) Math.max(8, Math.min(30, BUDGET / (2L * blocks.length())));
        steps = new double[capacity][0];
        changes = new double[capacity][0];
        curvatures = new double[capacity];
        weights = new double[capacity];
    }

    void clear() {
        first = 0;
        size = 0;
        scale = 0;
    }

    /** Whether there is anything to take the length of a step from. */
    boolean hasScale() {
        return scale > 0;
    }

    /** Sets the factor of the preconditioner, which stands in for whatever the pairs do not cover. */
    void scale(double factor) {
        if (factor > 0 && Double.isFinite(factor)) {
            scale = factor;
        }
    }

    double scale() {
        return scale;
    }

    void add(double[] step, double[] change) {
        int slot = slot(size);
        if (steps[slot].length == 0) {
            steps[slot] = blocks.allocate(1);
            changes[slot] = blocks.allocate(1);
        }
        blocks.copy(step, 0, steps[slot], 0, 1);
        blocks.copy(change, 0, changes[slot], 0, 1);
        curvatures[slot] = blocks.dot(step, change);
        if (size == capacity) {
            first = slot(1);
        } else {
            size++;
        }
    }

    /** Rewrites every pair in place. One that loses its positive curvature is no longer used. */
    void rewrite(BiConsumer<double[], double[]> rewriter) {
        for (int i = 0; i < size; i++) {
            int slot = slot(i);
            rewriter.accept(steps[slot], changes[slot]);
            double curvature = blocks.dot(steps[slot], changes[slot]);
            curvatures[slot] = curvature > 0.1 * curvatures[slot] && curvatures[slot] > 0 ? curvature : 0;
        }
    }

    /** The two-loop recursion, in place. */
    void solve(double[] vector, Consumer<double[]> preconditioner) {
        for (int i = size - 1; i >= 0; i--) {
            int slot = slot(i);
            if (curvatures[slot] > 0) {
                weights[slot] = blocks.dot(steps[slot], vector) / curvatures[slot];
                blocks.add(-weights[slot], changes[slot], vector);
            }
        }
        preconditioner.accept(vector);
        blocks.scale(scale, vector, 0);
        for (int i = 0; i < size; i++) {
            int slot = slot(i);
            if (curvatures[slot] > 0) {
                blocks.add(weights[slot] - blocks.dot(changes[slot], vector) / curvatures[slot], steps[slot], vector);
            }
        }
    }

    private int slot(int age) {
        return (first + age) % capacity;
    }

    void save(Map<String, double[]> arrays) {
        double[] ordered = new double[size + 1];
        for (int i = 0; i < size; i++) {
            arrays.put("step-" + i, steps[slot(i)].clone());
            arrays.put("change-" + i, changes[slot(i)].clone());
            ordered[i] = curvatures[slot(i)];
        }
        ordered[size] = scale;
        arrays.put("secants", ordered);
    }

    void restore(Map<String, double[]> arrays) {
        clear();
        double[] ordered = Saved.array(arrays, "secants");
        for (int i = 0; i < ordered.length - 1; i++) {
            add(Saved.array(arrays, "step-" + i, blocks.length()), Saved.array(arrays, "change-" + i, blocks.length()));
            curvatures[slot(size - 1)] = ordered[i];
        }
        scale = ordered[ordered.length - 1];
    }
}
