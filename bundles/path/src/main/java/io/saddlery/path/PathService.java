package io.saddlery.path;

import io.saddlery.api.path.Flows;
import io.saddlery.api.path.PathGoal;
import io.saddlery.api.path.PathObserver;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.path.PathSearch;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.SearchState;
import io.saddlery.path.route.PathRun;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The path service. */
@Component
public final class PathService implements PathSearch {
    private final SaddleSearch search;
    private final Flows flows;

    /** Creates the service. */
    @Activate
    public PathService(@Reference SaddleSearch search, @Reference Flows flows) {
        this.search = search;
        this.flows = flows;
    }

    @Override
    public PathResult run(Problem problem, PathGoal goal, SearchSettings settings, PathObserver observer) {
        return new PathRun(search, flows, problem, goal, settings, observer).run();
    }

    @Override
    public PathResult resume(
            Problem problem, PathGoal goal, SearchSettings settings, SearchState state, PathObserver observer) {
        return new PathRun(search, flows, problem, goal, settings, observer)
                .restore(state)
                .run();
    }
}
