package io.saddlery.api.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.solver.Objective;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The search service; stateless and thread-safe. Running out of steps, diverging, NaN and a failing plug-in are
 * results. Only misuse throws, as {@link InvalidInputException}.
 */
@ProviderType
public interface SaddleSearch {
    /** Searches from the problem's start, and verifies what it finds. Interrupting the thread cancels it. */
    SearchResult find(Problem problem, SearchSettings settings, SearchObserver observer);

    /** Searches with no observer. */
    default SearchResult find(Problem problem, SearchSettings settings) {
        return find(problem, settings, progress -> {});
    }

    /**
     * Goes on from a snapshot of a search with the same problem and settings, as that search would have. If the method
     * now keeps its memory in another layout, it goes on with a {@linkplain SearchDetails#freshModel fresh model}.
     */
    SearchResult resume(Problem problem, SearchSettings settings, SearchState state, SearchObserver observer);

    /** Measures the energy at the problem's start. The problem's index is only a hint of how many pairs to compute. */
    Inspection inspect(Problem problem, SearchSettings settings);

    /** Compares the energy's gradient and exact products at the problem's start with differences. */
    DerivativeCheck checkDerivatives(Problem problem, SearchSettings settings);

    /**
     * The distance over which the energy changes its shape near the problem's start: one length, or one for each unknown
     * where they differ widely. See {@link Problem.Builder#lengths}.
     */
    default double[] lengths(Problem problem, SearchSettings settings) {
        return new double[] {1};
    }

    /** The energy as a search would see it, for callers with numerical work of their own. */
    Objective objective(Problem problem, SearchSettings settings);
}
