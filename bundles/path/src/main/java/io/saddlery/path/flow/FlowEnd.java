package io.saddlery.path.flow;

import io.saddlery.api.path.FlowResult;
import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.SearchResult;
import java.util.Optional;

/** Where a flow ended. */
public record FlowEnd(Ending ending, Optional<SearchResult> end, int uphill, Evaluations evaluations)
        implements FlowResult {
    /** The end of a gradient flow. */
    public FlowEnd(Ending ending, Optional<SearchResult> end, Evaluations evaluations) {
        this(ending, end, 0, evaluations);
    }
}
