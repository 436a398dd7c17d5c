package io.saddlery.landscape;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.landscape.Budget;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.LandscapeObserver;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.landscape.SearchPool;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** An exploration on its logbook. */
final class LoggedExploration implements Exploration {
    private final Logbook logbook;
    private final Searcher searcher;
    private final boolean reopened;

    LoggedExploration(Logbook logbook, Searcher searcher, boolean reopened) {
        this.logbook = logbook;
        this.searcher = searcher;
        this.reopened = reopened;
    }

    @Override
    public Problem problem() {
        return logbook.job().problem();
    }

    @Override
    public SearchSettings searchSettings() {
        Map<String, String> chosen = new HashMap<>(logbook.job().search().toMap());
        chosen.keySet().removeAll(Set.of("threads", "restarts"));
        return SearchSettings.fromMap(chosen);
    }

    @Override
    public LandscapeSettings settings() {
        return logbook.job().settings();
    }

    @Override
    public Budget budget() {
        return logbook.atlas().budget();
    }

    @Override
    public void limit(Budget budget) throws IOException {
        logbook.limit(budget);
    }

    @Override
    public void addStart(double[] position) throws IOException {
        double[] start = problem().toBuilder().start(position.clone()).build().start();
        for (int i : problem().fixed()) {
            if (Math.abs(start[i] - problem().start()[i]) > 1e-6 * (1 + Math.abs(start[i]))) {
                throw new InvalidInputException("Coordinate " + (i + 1) + " is fixed at "
                        + problem().start()[i] + " in this landscape, but the new start has " + start[i] + ".");
            }
            start[i] = problem().start()[i];
        }
        logbook.addStart(start);
    }

    @Override
    public Landscape run(int threads, LandscapeObserver observer) {
        int checked = SearchSettings.DEFAULT.withThreads(threads).threads();
        return runOn(() -> new LocalPool(searcher, checked, () -> {}), observer);
    }

    @Override
    public Landscape run(Function<byte[], SearchPool> pools, LandscapeObserver observer) {
        return runOn(() -> pools.apply(logbook.job().encode(searcher.service)), observer);
    }

    private Landscape runOn(Supplier<SearchPool> pool, LandscapeObserver observer) {
        try {
            return new Coordinator(logbook, observer).run(pool);
        } catch (InvalidInputException refusal) {
            try {
                if (!reopened) {
                    logbook.discardIfEmpty();
                }
            } catch (IOException e) {
                refusal.addSuppressed(e);
            }
            throw refusal;
        }
    }

    @Override
    public void close() throws IOException {
        try (logbook) {
            if (reopened) {
                problem().close();
            }
        }
    }
}
