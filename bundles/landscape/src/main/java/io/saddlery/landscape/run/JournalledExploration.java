package io.saddlery.landscape.run;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.landscape.Budget;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.LandscapeObserver;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.landscape.SearchPool;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.landscape.journal.LandscapeJournal;
import io.saddlery.landscape.journal.LandscapeState;
import io.saddlery.landscape.journal.StoredJob;
import io.saddlery.landscape.search.Searcher;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** An exploration whose every change goes through its journal. */
public final class JournalledExploration implements Exploration {
    private final LandscapeJournal journal;
    private final LandscapeState state;
    private final SaddleSearch service;
    private final Searcher searcher;
    private final boolean reopened;

    public JournalledExploration(LandscapeJournal journal, Searcher searcher, SaddleSearch service, boolean reopened) {
        this.journal = journal;
        this.searcher = searcher;
        this.service = service;
        state = journal.state();
        this.reopened = reopened;
    }

    @Override
    public Problem problem() {
        return state.job().problem();
    }

    @Override
    public SearchSettings searchSettings() {
        Map<String, String> chosen = new HashMap<>(state.job().search().toMap());
        chosen.keySet().removeAll(Set.of("threads", "restarts"));
        return SearchSettings.fromMap(chosen);
    }

    @Override
    public LandscapeSettings settings() {
        return state.job().settings();
    }

    @Override
    public Budget budget() {
        return state.budget();
    }

    @Override
    public void limit(Budget budget) throws IOException {
        state.limit(budget);
        journal.flush();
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
        state.addStart(start);
        journal.flush();
    }

    @Override
    public Landscape run(int threads, LandscapeObserver observer) {
        int checked = SearchSettings.DEFAULT.withThreads(threads).threads();
        return runOn(() -> new LocalPool(searcher, checked, () -> {}), observer);
    }

    @Override
    public Landscape run(Function<byte[], SearchPool> pools, LandscapeObserver observer) {
        return runOn(() -> pools.apply(StoredJob.of(state.job(), service).encode()), observer);
    }

    private Landscape runOn(Supplier<SearchPool> pool, LandscapeObserver observer) {
        try {
            return new Coordinator(journal, observer).run(pool);
        } catch (InvalidInputException refusal) {
            try {
                if (!reopened) {
                    journal.discardIfEmpty();
                }
            } catch (IOException e) {
                refusal.addSuppressed(e);
            }
            throw refusal;
        }
    }

    @Override
    public void close() throws IOException {
        try (journal) {
            if (reopened) {
                problem().close();
            }
        }
    }
}
