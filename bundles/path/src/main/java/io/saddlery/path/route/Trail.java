package io.saddlery.path.route;

import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The frames of one descent, thinned as it goes so that a long or large one stays of modest size. */
final class Trail {
    private static final int MOST_FRAMES = 60;
    private static final int LEAST_FRAMES = 8;
    private static final int MOST_NUMBERS = 1 << 20;

    private final int most;
    private final List<Frame> frames = new ArrayList<>();

    Trail(int dimension) {
        most = Math.max(LEAST_FRAMES, Math.min(MOST_FRAMES, MOST_NUMBERS / dimension));
    }

    /** The frame that is dropped is the one whose neighbours are nearest each other. */
    void add(Frame frame) {
        frames.add(frame);
        if (frames.size() > most) {
            int crowded = IntStream.range(1, most)
                    .boxed()
                    .min(Comparator.comparingDouble(k -> Vectors.distance(
                            frames.get(k - 1).position(), frames.get(k + 1).position())))
                    .orElseThrow();
            frames.remove(crowded);
        }
    }

    int size() {
        return frames.size();
    }

    List<Frame> frames() {
        return List.copyOf(frames);
    }
}
