package io.saddlery.shell.command;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.files.FindFolder;
import io.saddlery.shell.options.OutOptions;
import io.saddlery.shell.options.ProblemOptions;
import io.saddlery.shell.options.SearchOptions;
import io.saddlery.store.Checkpoint;
import io.saddlery.store.EnergyFingerprint;
import io.saddlery.store.FindJob;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Exit code 0 means that the verified index is the one asked for, in every frame of the start.")
final class FindCommand implements Subcommand {
    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Mixin
    private OutOptions out = new OutOptions();

    @Option(
            names = "--checkpoint-every",
            order = 82,
            paramLabel = "SECONDS",
            description = "The time between checkpoints in DIR. Default: 2, or each step of a costly energy.")
    private @Nullable Double checkpointSeconds;

    @Override
    public int run(Invocation invocation) throws IOException {
        SearchSettings settings = search.settings();
        if (search.optimalStep() && !search.methodGiven()) {
            settings = settings.withMethod("euler");
        }
        if (checkpointSeconds != null && checkpointSeconds < 0) {
            throw new InvalidInputException("--checkpoint-every must be 0 or positive, not " + checkpointSeconds + ".");
        }
        FindJob job = new FindJob(
                invocation.commandLine(),
                problem.specs(invocation),
                settings,
                search.optimalStep(),
                checkpointSeconds == null ? OptionalDouble.empty() : OptionalDouble.of(checkpointSeconds),
                EnergyFingerprint.NONE);
        try (ResultFolder folder = out.open()) {
            return new FindRun(invocation, job, folder == null ? null : new FindFolder(invocation, folder, job, false))
                    .from(Checkpoint.START);
        }
    }
}
