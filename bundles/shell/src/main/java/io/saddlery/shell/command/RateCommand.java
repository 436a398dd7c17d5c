package io.saddlery.shell.command;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.analysis.RateAnalysis;
import io.saddlery.api.analysis.RateConstants;
import io.saddlery.api.analysis.RateOptions;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.analysis.Theory;
import io.saddlery.api.io.DataFiles;
import io.saddlery.api.report.RunDescription;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.files.ReportFiles;
import io.saddlery.shell.options.DirectionsOption;
import io.saddlery.shell.options.Numbers;
import io.saddlery.shell.options.OutOptions;
import io.saddlery.shell.options.ProblemOptions;
import io.saddlery.shell.options.SearchOptions;
import io.saddlery.shell.output.Advice;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.RateJson;
import io.saddlery.shell.output.RateText;
import io.saddlery.shell.output.RunDescriptions;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Runs Algorithm 1 and says why it is as fast as it is, which step is best, and whether the theory covers it.",
            "With --mu, --L and --M and no energy, it shows what the theorems say of those constants.",
            "Exit code 0 means that the search converged, whether or not the theory applies."
        })
final class RateCommand implements Subcommand {
    private static final String ALGORITHM_ONE = "euler";

    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Mixin
    private DirectionsOption directions = new DirectionsOption();

    @Mixin
    private OutOptions out = new OutOptions();

    @Option(
            names = "--mu",
            order = 40,
            paramLabel = "MU",
            description = "No eigenvalue near the saddle is smaller in size. Default: estimated.")
    private @Nullable Double mu;

    @Option(
            names = "--L",
            order = 41,
            paramLabel = "L",
            description = "No eigenvalue near the saddle is larger in size. Default: estimated.")
    private @Nullable Double largest;

    @Option(
            names = "--M",
            order = 42,
            paramLabel = "M",
            description = "The Hessian's Lipschitz constant. Default: estimated.")
    private @Nullable Double lipschitz;

    @Option(
            names = "--delta",
            order = 43,
            paramLabel = "R",
            description = "The radius of the ball on which the constants hold.")
    private @Nullable Double ball;

    @Option(
            names = "--alpha",
            order = 44,
            paramLabel = "SINE",
            description = "The sine of the directions' largest angle to the eigenvectors. Default: measured.")
    private @Nullable Double sine;

    @Option(
            names = "--saddle",
            order = 45,
            paramLabel = "X1,X2|FILE",
            description = "A point at or near the saddle. Default: where the search goes.")
    private @Nullable String saddle;

    @Option(names = "--no-trial", order = 46, description = "Do not repeat the search with the best step.")
    private boolean noTrial;

    @Override
    public int run(Invocation invocation) throws IOException {
        if (search.methodGiven() && !search.settings().method().equals(ALGORITHM_ONE)) {
            throw new InvalidInputException(
                    "The theorems are about Algorithm 1, so rate takes only --method " + ALGORITHM_ONE + ".");
        }
        return problem.given() ? measure(invocation) : constantsOnly(invocation);
    }

    private int measure(Invocation invocation) throws IOException {
        RateOptions options = options(invocation);
        RateAnalysis analysis = invocation.service(RateAnalysis.class);
        try (Problem open = directions
                        .apply(invocation, List.of(problem.spec(invocation)))
                        .get(0)
                        .open(invocation.service(Catalog.class));
                ResultFolder folder = out.open()) {
            SearchSettings given = directions.apply(search.settings()).withMethod(ALGORITHM_ONE);
            SearchSettings settings =
                    search.optimalStep() ? withTheoremsStep(analysis.saddle(open, given), given) : given;
            RateResult result = Advice.worded(analysis.measure(open, settings, options, invocation.observer("")));
            Json json = RateJson.of(open, settings, result);
            invocation.result(json, () -> RateText.of(result));
            if (!result.search().message().isEmpty()) {
                invocation.warn(result.search().message());
            }
            RunDescription run = RunDescriptions.of(invocation.commandLine(), open, settings);
            ReportFiles.write(invocation, folder, json, reports -> reports.rate(run, open, result));
            return result.search().status() == Status.CONVERGED ? DONE : NOT_REACHED;
        }
    }

    private static SearchSettings withTheoremsStep(RateResult.Saddle saddle, SearchSettings settings) {
        return saddle.settingsWith(saddle.optimalStep(), settings);
    }

    private int constantsOnly(Invocation invocation) throws IOException {
        if (mu == null || largest == null || lipschitz == null) {
            throw new InvalidInputException("Name an energy, or give all of the constants --mu, --L and --M.");
        }
        RateConstants constants =
                new RateConstants(mu, largest, lipschitz, ball == null ? Double.POSITIVE_INFINITY : ball);
        int index = problem.index().orElse(1);
        Theory theory = invocation
                .service(RateAnalysis.class)
                .theory(
                        constants,
                        index,
                        sine == null ? 0 : sine,
                        search.settings().step());
        try (ResultFolder folder = out.open()) {
            Json json = RateJson.of(theory);
            invocation.result(json, () -> RateText.of(theory));
            RunDescription run = new RunDescription(
                    "given constants", invocation.commandLine(), Map.of("index", Integer.toString(index)));
            ReportFiles.write(invocation, folder, json, reports -> reports.theory(run, theory));
        }
        return DONE;
    }

    private RateOptions options(Invocation invocation) {
        RateOptions options = RateOptions.DEFAULT.withTrial(!noTrial);
        options = mu == null ? options : options.withMu(mu);
        options = largest == null ? options : options.withLargest(largest);
        options = lipschitz == null ? options : options.withLipschitz(lipschitz);
        options = ball == null ? options : options.withBall(ball);
        options = sine == null ? options : options.withSine(sine);
        if (saddle == null) {
            return options;
        }
        DataFiles files = invocation.service(DataFiles.class);

        Path file = invocation.path(saddle);
        boolean typed = !Files.exists(file)
                && (saddle.contains(",") || Numbers.real(saddle).isPresent());
        return options.withSaddle(
                typed
                        ? files.parseVector(saddle)
                        : files.readStarts(file).get(0).position());
    }
}
