package io.saddlery.analysis;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** One problem under analysis, with the services and the caller's observer. */
record Study(SaddleSearch search, Catalog catalog, Problem problem, SearchSettings settings, SearchObserver observer) {
    static final String ALGORITHM_ONE = "euler";

    Study {
        if (problem.energy() instanceof VectorField) {
            throw new InvalidInputException(
                    "The convergence theorems need an energy with a symmetric Hessian, and a vector field has none.");
        }
        settings = settings.withMethod(ALGORITHM_ONE);
    }

    int index() {
        return problem.index();
    }

    Study with(SearchSettings changed) {
        return new Study(search, catalog, problem, changed, observer);
    }

    /** Runs Algorithm 1. */
    SearchResult run(SearchObserver monitor) {
        return settings.maxSteps().isPresent()
                ? find(problem, settings, monitor)
                : Oscillation.explain(find(problem, settings, monitor.and(new Oscillation())));
    }

    SearchResult find(Problem other, SearchSettings how, SearchObserver monitor) {
        SearchResult result = search.find(other, how, observer.and(monitor));
        checkCancelled();
        return result;
    }

    /** The default method, with only those settings that describe the energy. */
    SearchSettings adaptiveSettings() {
        Map<String, String> kept = new HashMap<>(settings.toMap());
        kept.keySet().retainAll(Set.of("hessian", "dimer-length", "seed", "threads"));
        return SearchSettings.fromMap(kept);
    }

    Problem startingAt(double[] position) {
        return problem.toBuilder().start(position).directions(List.of()).build();
    }

    void checkCancelled() {
        if (observer.cancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The analysis was cancelled.");
        }
    }
}
