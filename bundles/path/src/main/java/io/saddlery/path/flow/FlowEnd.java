package io.saddlery.path.flow;

import io.saddlery.api.landscape.Ending;
import io.saddlery.api.path.FlowResult;
import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.SearchResult;
import java.util.Optional;

/** Where a flow ended. */
record FlowEnd(Ending ending, Optional<SearchResult> end, int uphill, Evaluations evaluations) implements FlowResult {}
