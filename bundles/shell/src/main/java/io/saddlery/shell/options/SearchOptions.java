package io.saddlery.shell.options;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.search.SearchSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to search. */
public final class SearchOptions {
    private static final String OPTIMAL = "optimal";

    @Option(
            names = "--method",
            order = 20,
            paramLabel = "NAME",
            description = "auto, euler (the paper's Algorithm 1), heavy-ball, nesterov, bb, or a plug-in.")
    private @Nullable String method;

    @Option(
            names = "--eigensolver",
            order = 21,
            paramLabel = "NAME",
            description = "lobpcg, sirqit, exact, or a plug-in.")
    private @Nullable String eigenSolver;

    @Option(
            names = "--sweeps",
            order = 22,
            paramLabel = "N",
            description = "The eigen-solver's sub-iterations per step.")
    private @Nullable Integer sweeps;

    @Option(names = "--step", order = 23, paramLabel = "B|optimal", description = "The step beta.")
    private @Nullable String step;

    @Option(names = "--eigen-step", order = 24, paramLabel = "G", description = "SIRQIT's step gamma. Default: beta.")
    private @Nullable Double eigenStep;

    @Option(names = "--momentum", order = 25, paramLabel = "M", description = "The momentum of heavy-ball or nesterov.")
    private @Nullable Double momentum;

    @Option(names = "--max-steps", order = 29, paramLabel = "N", description = "The most steps of one search.")
    private @Nullable Long maxSteps;

    @Option(names = "--max-move", order = 30, paramLabel = "L", description = "The longest move in one step of auto.")
    private @Nullable Double maxMove;

    @Option(names = "--eigenpairs", order = 31, paramLabel = "N", description = "Report at least N eigenvalues.")
    private @Nullable Integer eigenpairs;

    @Mixin
    private CommonSearchOptions common = new CommonSearchOptions();

    /** Whether {@code --step optimal} was given; {@link #settings} then has no step. */
    public boolean optimalStep() {
        return OPTIMAL.equals(step);
    }

    public boolean methodGiven() {
        return method != null;
    }

    public SearchSettings settings() {
        SearchSettings settings = common.settings();
        settings = method == null ? settings : settings.withMethod(method);
        settings = eigenSolver == null ? settings : settings.withEigenSolver(eigenSolver);
        settings = sweeps == null ? settings : settings.withSweeps(sweeps);
        settings = step == null || optimalStep() ? settings : settings.withStep(beta(step));
        settings = eigenStep == null ? settings : settings.withEigenStep(eigenStep);
        settings = momentum == null ? settings : settings.withMomentum(momentum);
        settings = maxSteps == null ? settings : settings.withMaxSteps(maxSteps);
        settings = maxMove == null ? settings : settings.withMaxMove(maxMove);
        return eigenpairs == null ? settings : settings.withEigenpairs(eigenpairs);
    }

    private static double beta(String typed) {
        return Numbers.real(typed)
                .orElseThrow(
                        () -> new InvalidInputException("--step takes a number or 'optimal', not '" + typed + "'."));
    }
}
