package io.saddlery.shell.command;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.files.FindFolder;
import io.saddlery.shell.options.CheckpointOption;
import io.saddlery.shell.options.DirectionsOption;
import io.saddlery.shell.options.FrequenciesOption;
import io.saddlery.shell.options.OutOptions;
import io.saddlery.shell.options.ProblemOptions;
import io.saddlery.shell.options.SearchOptions;
import io.saddlery.store.Checkpoint;
import io.saddlery.store.EnergyFingerprint;
import io.saddlery.store.FindJob;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(description = "Exit code 0 means that the verified index is the one asked for, in every frame of the start.")
final class FindCommand implements Subcommand {
    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Mixin
    private DirectionsOption directions = new DirectionsOption();

    @Mixin
    private FrequenciesOption frequencies = new FrequenciesOption();

    @Mixin
    private OutOptions out = new OutOptions();

    @Mixin
    private CheckpointOption checkpoints = new CheckpointOption();

    @Option(
            names = "--max-calls",
            order = 29,
            paramLabel = "N",
            description = "The most gradients and products of one search, verification included.")
    private @Nullable Long maxCalls;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public int run(Invocation invocation) throws IOException {
        SearchSettings settings =
                directions.apply(problem.anyIndex() ? search.settings().withAnyIndex(true) : search.settings());
        // A configured max-calls is the budget of a landscape.
        if (maxCalls != null && spec.commandLine().getParseResult().hasMatchedOption("--max-calls")) {
            settings = settings.withMaxCalls(maxCalls);
        }
        if (search.optimalStep() && settings.anyIndex()) {
            throw new InvalidInputException("--step optimal needs an index, so it cannot go with --index any.");
        }
        if (search.optimalStep() && !search.methodGiven()) {
            settings = settings.withMethod("euler");
        }
        FindJob job = new FindJob(
                invocation.commandLine(),
                directions.apply(invocation, problem.specsOfAnyIndex(invocation)),
                settings,
                search.optimalStep(),
                checkpoints.seconds(),
                EnergyFingerprint.NONE,
                frequencies.wanted());
        frequencies.check(invocation, job.frames());
        try (ResultFolder folder = out.open()) {
            return new FindRun(
                            invocation,
                            job,
                            folder == null ? null : new FindFolder(invocation, folder, job, false, Checkpoint.START))
                    .run();
        }
    }
}
