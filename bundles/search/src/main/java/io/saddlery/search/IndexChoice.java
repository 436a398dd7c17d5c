package io.saddlery.search;

import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which indices a search for any index tries. The start's own comes first. If that leads further than a Newton step
 * suggests, those next to it are tried too, and the nearest point wins.
 */
final class IndexChoice {
    private static final String SAVED = "index-choice";
    private static final int[] OFFSETS = {0, -1, 1, -2, 2};

    /** The offsets beyond this many are tried only while nothing has been found. */
    private static final int CLOSE_OFFSETS = 3;

    private final int atStart;
    private final int highest;
    private final double nearEnough;
    private int turn;
    private double bestDistance = Double.POSITIVE_INFINITY;

    private IndexChoice(int atStart, int highest, double nearEnough) {
        this.atStart = atStart;
        this.highest = highest;
        this.nearEnough = nearEnough;
    }

    static IndexChoice from(Verdict atStart, int highest, double length) {
        return new IndexChoice(
                Math.min(highest, atStart.spectrum().index()),
                highest,
                length * Math.max(0.1, Math.min(3, 2 * atStart.toGo())));
    }

    int index() {
        return atStart + OFFSETS[turn];
    }

    /** Takes note of a stationary point at this distance from the start, and returns whether it is the nearest yet. */
    boolean offer(double distance) {
        boolean nearest = distance < bestDistance;
        bestDistance = Math.min(bestDistance, distance);
        return nearest;
    }

    /** Whether a path this far from the start can hardly end nearer than the best point. */
    boolean isOutdone(double distance) {
        return distance > 2 * bestDistance;
    }

    /** Moves on to the next index, if there is one worth trying. */
    boolean next() {
        int last = bestDistance <= nearEnough ? 0 : Double.isFinite(bestDistance) ? CLOSE_OFFSETS : OFFSETS.length;
        OptionalInt next = IntStream.range(turn + 1, last)
                .filter(later -> atStart + OFFSETS[later] >= 0 && atStart + OFFSETS[later] <= highest)
                .findFirst();
        turn = next.orElse(turn);
        return next.isPresent();
    }

    void save(Map<String, double[]> arrays) {
        arrays.put(SAVED, new double[] {atStart, highest, nearEnough, turn, bestDistance});
    }

    static @Nullable IndexChoice restore(Map<String, double[]> arrays) {
        double[] saved = arrays.get(SAVED);
        if (saved == null) {
            return null;
        }
        IndexChoice choice = new IndexChoice((int) saved[0], (int) saved[1], saved[2]);
        choice.turn = (int) saved[3];
        choice.bestDistance = saved[4];
        return choice;
    }
}
