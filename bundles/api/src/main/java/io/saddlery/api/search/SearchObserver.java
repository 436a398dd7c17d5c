package io.saddlery.api.search;

import org.osgi.annotation.versioning.ConsumerType;

/** Watches one search. Traces, progress lines and checkpoints are observers. */
@ConsumerType
@FunctionalInterface
public interface SearchObserver {
    /** Called at the start and after every step, on the search's thread. The argument is valid only during the call. */
    void onStep(SearchProgress progress);

    /** Asked after {@link #onStep} and during long eigen-solves; true ends the search as cancelled. */
    default boolean cancelled() {
        return false;
    }

    /** An observer that calls this one and then the other. */
    default SearchObserver and(SearchObserver other) {
        SearchObserver first = this;
        return new SearchObserver() {
            @Override
            public void onStep(SearchProgress progress) {
                first.onStep(progress);
                other.onStep(progress);
            }

            @Override
            public boolean cancelled() {
                return first.cancelled() || other.cancelled();
            }
        };
    }
}
