package io.saddlery.landscape.task;

import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import java.util.Arrays;

/** What stays the same for every search of one landscape. */
public record Job(Problem problem, SearchSettings search, LandscapeSettings settings) {
    /** How many stable eigenvectors a climb may choose from. */
    public static final int STABLE_MODES = 16;

    private static final int STABLE_MODES_IF_LARGE = 4;
    private static final int FEW_UNKNOWNS = 200;

    public Job {
        // The parallel work is the searches, and one that may start afresh would not say where a path ends.
        search = search.withThreads(1).withRestarts(false);
    }

    /** Whether the searches measure in unknowns that have been rescaled to a common length. */
    public boolean isRescaled() {
        return problem.lengths().length > 1;
    }

    /** The problem in the norm that results are reported in. */
    public Problem inUserUnits() {
        return isRescaled() ? problem.toBuilder().lengths().build() : problem;
    }

    /** The distance over which the energy changes its shape. Landscapes of earlier releases did not measure it. */
    public double length() {
        return Arrays.stream(problem.lengths()).min().orElse(1);
    }

    /** The highest index climbed to: one more than is wanted, since descents find points far more surely than climbs. */
    public int ceiling() {
        return problem.index() + 1;
    }

    /** The highest index from which paths are followed. Minima are reached through saddles, even if only they are wanted. */
    public int highestFollowed() {
        return Math.max(1, problem.index());
    }

    /** Whether a search and its eigenvectors cost so little that many can be spared. */
    public boolean isCheap() {
        return freeDimension() <= FEW_UNKNOWNS && !problem.defaults().costly();
    }

    /** How many stable eigenvectors are measured at a point that is climbed from. */
    public int stableModes() {
        return isCheap() ? STABLE_MODES : STABLE_MODES_IF_LARGE;
    }

    /** The number of directions in which a point can move. */
    public int freeDimension() {
        int d = problem.start().length;
        return d
                - problem.fixed().length
                - problem.constraint().map(c -> c.equations(d)).orElse(0);
    }
}
