package io.saddlery.path.route;

import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;
import java.util.function.Predicate;

/** Cancels a search at the first step that meets a condition, which also spares it verification. */
final class StopWhen implements SearchObserver {
    private final Predicate<SearchProgress> condition;
    private boolean met;

    StopWhen(Predicate<SearchProgress> condition) {
        this.condition = condition;
    }

    @Override
    public void onStep(SearchProgress progress) {
        met = met || condition.test(progress);
    }

    @Override
    public boolean cancelled() {
        return met;
    }
}
