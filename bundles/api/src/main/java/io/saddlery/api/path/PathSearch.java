package io.saddlery.api.path;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.SearchState;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The path service; stateless and thread-safe. A gap, a spent budget and a failing plug-in are results. Only misuse
 * throws, as {@link InvalidInputException}. The problem's index is ignored, and {@link SearchSettings#maxCalls} limits
 * all the calls together.
 */
@ProviderType
public interface PathSearch {
    /** Verifies the saddle at the problem's start, and follows the gradient flow down on both sides. */
    default PathResult descend(Problem problem, SearchSettings settings) {
        return run(problem, PathGoal.DESCEND, settings, progress -> {});
    }

    /** Finds a chain of saddles and minima from the problem's start to another point. */
    default PathResult connect(Problem problem, double[] to, SearchSettings settings) {
        return run(problem, PathGoal.connect(to), settings, progress -> {});
    }

    /** Does either, with an observer. Interrupting the thread cancels it. */
    PathResult run(Problem problem, PathGoal goal, SearchSettings settings, PathObserver observer);

    /** Goes on from a snapshot of a run with the same problem and goal, as that run would have. Its budget may differ. */
    PathResult resume(
            Problem problem, PathGoal goal, SearchSettings settings, SearchState state, PathObserver observer);
}
