package io.saddlery.shell.command;

import io.saddlery.api.InvalidInputException;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.options.LandscapeRunOptions;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(description = "It ends with the result of an unbroken run.")
final class ResumeCommand implements Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder that was given as --out.")
    private Path folder = Path.of("");

    @Option(names = "--max-steps", order = 1, paramLabel = "N", description = "A new limit on the steps of a find.")
    private @Nullable Long maxSteps;

    @Option(names = "--threads", order = 2, paramLabel = "N", description = "The threads to use. Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private LandscapeRunOptions landscape = new LandscapeRunOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public int run(Invocation invocation) throws IOException {
        // A configured default must not replace the limit that the run began with.
        ParseResult typed = spec.commandLine().getParseResult();
        OptionalLong maxCalls = typed.hasMatchedOption("--max-calls") ? landscape.calls() : OptionalLong.empty();
        List<Resumer> resumers = List.of(
                new FindResumer(
                        maxSteps != null && typed.hasMatchedOption("--max-steps")
                                ? OptionalLong.of(maxSteps)
                                : OptionalLong.empty(),
                        maxCalls),
                new PathResumer(
                        maxCalls,
                        typed.matchedOptions().stream()
                                .map(OptionSpec::longestName)
                                .toList()),
                new LandscapeRun(landscape));
        // Any other folder is not even given a lock file.
        if (ResultFolder.wasClaimed(folder) || resumers.stream().anyMatch(resumer -> resumer.recognises(folder))) {
            try (ResultFolder locked = ResultFolder.reopen(folder)) {
                for (Resumer resumer : resumers) {
                    if (resumer.recognises(locked.path())) {
                        return resumer.resume(invocation, locked, threads);
                    }
                }
            }
        }
        throw new InvalidInputException(
                Files.isDirectory(folder)
                        ? folder
                                + " holds no run to resume: find, descend, connect and landscape store theirs when given --out."
                        : "There is no folder " + folder + ".");
    }
}
