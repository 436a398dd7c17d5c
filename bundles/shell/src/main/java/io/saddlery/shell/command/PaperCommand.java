package io.saddlery.shell.command;

import io.saddlery.api.analysis.PaperResult;
import io.saddlery.api.analysis.PaperResult.Example;
import io.saddlery.api.analysis.PaperResult.Run;
import io.saddlery.api.analysis.RateAnalysis;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.report.RunDescription;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.files.ReportFiles;
import io.saddlery.shell.options.OutOptions;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.RateJson;
import io.saddlery.shell.output.RateText;
import io.saddlery.shell.output.TextBlock;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Prints Table 1 and each of the paper's claims with what was measured, and writes the figures and a report.",
            "Without --out they go to a new folder: saddlery-paper, then saddlery-paper-2, and so on."
        })
final class PaperCommand implements Subcommand {
    private static final String FOLDER = "saddlery-paper";
    /** After the paper's own examples comes the last of them again, from random first directions. */
    private static final int PUBLISHED = 3;

    @Mixin
    private OutOptions out = new OutOptions();

    @Option(names = "--seed", order = 32, paramLabel = "N", description = "The seed of all random choices. Default: 1.")
    private long seed = SearchSettings.DEFAULT.seed();

    @Option(
            names = "--threads",
            order = 33,
            paramLabel = "N",
            description = "The runs to make at once. Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public int run(Invocation invocation) throws IOException {
        SearchSettings settings = SearchSettings.DEFAULT.withSeed(seed).withThreads(threads);
        try (ResultFolder folder = out.folder().isPresent() ? out.open() : out.open(newFolder(invocation))) {
            PaperResult result = invocation.service(RateAnalysis.class).paper(settings, invocation.observer(""));
            Json json = json(result);
            invocation.result(json, () -> text(result));
            RunDescription run = new RunDescription(
                    "Convergence analysis of discrete high-index saddle dynamics",
                    invocation.commandLine(),
                    Map.of("seed", Long.toString(seed)));
            ReportFiles.write(invocation, folder, json, reports -> reports.paper(run, result));
            boolean converged = published(result).stream()
                    .flatMap(example -> example.runs().stream())
                    .allMatch(each -> each.rate().search().status() == Status.CONVERGED);
            return converged ? DONE : NOT_REACHED;
        }
    }

    /** Making the folder claims its name, so that two runs at once get one each. */
    private static Path newFolder(Invocation invocation) throws IOException {
        for (int number = 1; ; number++) {
            try {
                return Files.createDirectory(invocation.path(number == 1 ? FOLDER : FOLDER + "-" + number));
            } catch (FileAlreadyExistsException taken) {
                // An earlier run has this name; try the next.
            } catch (IOException readOnly) {
                return Files.createTempDirectory(FOLDER + "-");
            }
        }
    }

    private static List<Example> published(PaperResult result) {
        return result.examples().stream().limit(PUBLISHED).toList();
    }

    private static Optional<Example> fromRandomDirections(PaperResult result) {
        return result.examples().stream().skip(PUBLISHED).findFirst();
    }

    private Json json(PaperResult result) {
        Json json = Json.result()
                .put("seed", seed)
                .put(
                        "examples",
                        published(result).stream()
                                .map(example -> new Json()
                                        .put("energy", example.energy())
                                        .put("title", example.title())
                                        .put(
                                                "runs",
                                                example.runs().stream()
                                                        .map(PaperCommand::json)
                                                        .toList()))
                                .toList())
                .put(
                        "claims",
                        result.claims().stream()
                                .map(claim -> new Json()
                                        .put("claim", claim.statement())
                                        .put("measured", claim.measured())
                                        .put("confirmed", claim.confirmed()))
                                .toList());
        fromRandomDirections(result)
                .ifPresent(example -> json.put("randomDirections", PaperRandomOutput.json(example)));
        return json;
    }

    private static Json json(Run run) {
        Json json = new Json()
                .put("label", run.label())
                .put("parameters", run.request().parameters())
                .put("settings", run.settings().toMap())
                .put("printedKappa", run.printedKappa());
        RateJson.putWhole(json, "stepsToTarget", Optional.of(run.stepsToTarget()));
        return RateJson.putFigures(json, run.rate());
    }

    private static String text(PaperResult result) {
        StringBuilder text = new StringBuilder();
        for (Example example : published(result)) {
            List<List<String>> rows = new ArrayList<>();
            rows.add(List.of("", "kappa*", "printed", "steps", "observed", "predicted", "bound's rate"));
            example.runs().forEach(run -> rows.add(row(run)));
            text.append(example.title() + " (" + example.energy() + ")\n" + TextBlock.table(rows) + "\n\n");
        }
        fromRandomDirections(result).ifPresent(example -> text.append(PaperRandomOutput.text(example) + "\n\n"));
        text.append("""
                Steps are counted until the distance to the saddle is below 1e-8. Unless they are called random,
                the first directions are the exact eigenvectors at the start. The paper's claims:
                """);
        for (PaperResult.Claim claim : result.claims()) {
            text.append((claim.confirmed() ? "  yes  " : "  NO   ") + claim.statement() + "\n         "
                    + claim.measured() + "\n");
        }
        return text.toString();
    }

    private static List<String> row(Run run) {
        RateResult rate = run.rate();
        return List.of(
                run.label(),
                RateText.number(rate.saddle().map(RateResult.Saddle::kappa).orElse(Double.NaN), 6),
                RateText.number(run.printedKappa().orElse(Double.NaN), 4),
                run.stepsToTarget().isPresent()
                        ? Long.toString(run.stepsToTarget().getAsLong())
                        : "never",
                RateText.rate(rate.observedRate().orElse(Double.NaN)),
                RateText.rate(rate.predictedRate().orElse(Double.NaN)),
                rate.coverage()
                        .flatMap(covered -> rate.theory()
                                .map(theory ->
                                        RateText.rate(theory.bound().rate()) + (covered.holds() ? ", held" : ", BROKEN")
                                                + " from step " + covered.fromStep()))
                        .orElse("does not apply"));
    }
}
