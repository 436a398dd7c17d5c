package io.saddlery.path.route;

import io.saddlery.api.path.Leg;
import io.saddlery.api.search.SearchResult;
import io.saddlery.path.space.Well;
import java.util.List;
import java.util.stream.Stream;

/**
 * A verified point of index 1.
 *
 * @param mode its unstable direction
 * @param sides the descents that have been made: along the mode, and against it
 */
record Saddle(Well point, double[] mode, List<Side> sides) {
    /**
     * One descent.
     *
     * @param minimum the number of the minimum that it met, or -1
     * @param frames from beside the saddle to where it ended
     */
    record Side(int minimum, Leg.Descent descent, Leg.Arrival arrival, List<Frame> frames) {
        static final Side LOST = new Side(-1, Leg.Descent.NONE, Leg.Arrival.NONE, List.of());

        Frame end() {
            return frames.get(frames.size() - 1);
        }
    }

    static Saddle of(SearchResult found, Terrain terrain) {
        return new Saddle(
                terrain.well(found),
                found.spectrum().orElseThrow().eigenvectors().get(0),
                List.of());
    }

    Saddle with(Side next) {
        return new Saddle(
                point, mode, Stream.concat(sides.stream(), Stream.of(next)).toList());
    }

    /** Whether it joins two different minima. */
    boolean isLink() {
        return sides.size() == 2
                && sides.get(0).minimum() != sides.get(1).minimum()
                && sides.stream().allMatch(side -> side.minimum() >= 0);
    }
}
