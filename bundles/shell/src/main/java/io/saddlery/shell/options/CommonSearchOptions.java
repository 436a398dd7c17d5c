package io.saddlery.shell.options;

import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.SearchSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The search options that belong to no method, and so also suit commands that choose their own. */
public final class CommonSearchOptions {
    @Option(
            names = "--hessian",
            order = 26,
            paramLabel = "MODE",
            description = "exact products, or dimer (central) or forward differences. Default: exact where offered.")
    private @Nullable HessianMode hessian;

    @Option(names = "--dimer-length", order = 27, paramLabel = "L", description = "The length of finite differences.")
    private @Nullable Double dimerLength;

    @Option(
            names = "--tol",
            order = 28,
            paramLabel = "T",
            description = "Stop when the gradient's norm is below T. Default: 1e-8. With 0, never stop early.")
    private @Nullable Double tolerance;

    @Option(
            names = "--fmax",
            order = 28,
            paramLabel = "F",
            description = "For atoms: stop when the force on each atom is below F.")
    private @Nullable Double fmax;

    @Option(names = "--seed", order = 32, paramLabel = "N", description = "The seed of all random choices. Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--threads", order = 33, paramLabel = "N", description = "The threads to use. Default: all cores.")
    private @Nullable Integer threads;

    public SearchSettings settings() {
        SearchSettings settings = SearchSettings.DEFAULT.withThreads(
                threads != null ? threads : Runtime.getRuntime().availableProcessors());
        settings = hessian == null ? settings : settings.withHessian(hessian);
        settings = dimerLength == null ? settings : settings.withDimerLength(dimerLength);
        settings = tolerance == null ? settings : settings.withTolerance(tolerance);
        settings = fmax == null ? settings : settings.withFmax(fmax);
        return seed == null ? settings : settings.withSeed(seed);
    }
}
