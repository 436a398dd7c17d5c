package io.saddlery.analysis;

import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;

/** Finds the saddle that a run is heading for, to full precision. */
final class SaddleLocator {
    private static final int POLISHING_STEPS = 400;
    private static final int PATIENCE = 12;

    private final Study study;

    SaddleLocator(Study study) {
        this.study = study;
    }

    /** The energy's own saddle, if this is the problem that is known to lead there and to no copy of it. */
    Optional<double[]> known() {
        Problem problem = study.problem();
        Defaults defaults = problem.defaults();
        boolean standard = defaults.start()
                        .filter(start -> Arrays.equals(start, problem.start()))
                        .isPresent()
                && defaults.index().equals(OptionalInt.of(problem.index()))
                && problem.fixed().length == 0
                && problem.constraint().isEmpty()
                && !(problem.energy() instanceof ZeroModes);
        return standard ? defaults.knownSaddle() : Optional.empty();
    }

    /** Where a run ended or was going; if it ran away, where the default method gets to from the start. */
    Optional<double[]> after(SearchResult run) {
        return switch (run.status()) {
            case CONVERGED, WRONG_INDEX -> Optional.of(polished(run.position()));
            case MAX_STEPS -> near(run.position()).or(this::fromStart);
            case DIVERGED, NOT_FINITE -> fromStart();
            case CANCELLED, FAILED -> Optional.empty();
        };
    }

    Optional<double[]> fromStart() {
        return known().or(() -> search(study.problem(), study.adaptiveSettings()));
    }

    Optional<double[]> near(double[] position) {
        return search(study.startingAt(position), study.adaptiveSettings().withRestarts(false));
    }

    private Optional<double[]> search(Problem problem, SearchSettings settings) {
        // A caller's tolerance says what this energy can reach; 0 says nothing.
        double tolerance = study.settings().tolerance().orElse(0);
        SearchResult result =
                study.find(problem, tolerance > 0 ? settings.withTolerance(tolerance) : settings, progress -> {});
        boolean stationary = result.status() == Status.CONVERGED || result.status() == Status.WRONG_INDEX;
        return stationary ? Optional.of(polished(result.position())) : Optional.empty();
    }

    private double[] polished(double[] position) {
        BestPoint best = new BestPoint(position);
        SearchSettings settings =
                study.adaptiveSettings().withRestarts(false).withTolerance(0).withMaxSteps(POLISHING_STEPS);
        study.find(study.startingAt(position), settings, best);
        return best.position;
    }

    /** Keeps the point with the smallest gradient, and ends the search when round-off allows no smaller one. */
    private static final class BestPoint implements SearchObserver {
        private double[] position;
        private double gradientNorm = Double.POSITIVE_INFINITY;
        private long stepsSinceBest;

        BestPoint(double[] start) {
            position = start;
        }

        @Override
        public void onStep(SearchProgress progress) {
            stepsSinceBest++;
            if (progress.current().gradientNorm() < gradientNorm) {
                gradientNorm = progress.current().gradientNorm();
                position = progress.position();
                stepsSinceBest = 0;
            }
        }

        @Override
        public boolean cancelled() {
            return gradientNorm == 0 || stepsSinceBest > PATIENCE;
        }
    }
}
