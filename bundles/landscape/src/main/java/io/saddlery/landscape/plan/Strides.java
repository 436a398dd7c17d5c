package io.saddlery.landscape.plan;

import io.saddlery.landscape.task.Outcome;
import io.saddlery.landscape.task.Task;
import java.util.HashMap;
import java.util.Map;

/**
 * How far trials step from the points of each index. Long steps find most, but from a high saddle of a cluster they
 * scatter the atoms and find nothing. So steps shorten until only a third of the leaps are lost.
 */
final class Strides {
    private static final double AFTER_LOSS = 0.96;
    private static final double AFTER_ARRIVAL = 1.02;
    /** Some leaps are lost at any length, and much shorter ones only fall back. */
    private static final double SHORTEST = 0.125;

    private final Map<Integer, Double> shares = new HashMap<>();
    private double logLengths;
    private long paths;

    void notePath(double length) {
        logLengths += StrictMath.log(length);
        paths++;
    }

    void noteSearch(Task task, Outcome outcome) {
        if (task.kind() == Task.Kind.JUMP || task.kind() == Task.Kind.SIDESTEP) {
            double share = share(task.index()) * (outcome.findings().isEmpty() ? AFTER_LOSS : AFTER_ARRIVAL);
            shares.put(task.index(), Math.max(SHORTEST, Math.min(1, share)));
        }
    }

    /** The typical length of a path, shortened for trials from this index; 0 if no path is known. */
    double spacingFrom(int index) {
        return paths == 0 ? 0 : share(index) * StrictMath.exp(logLengths / paths);
    }

    private double share(int index) {
        return shares.getOrDefault(index, 1.0);
    }
}
