package io.saddlery.shell.command;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.shell.Invocation;
import io.saddlery.store.PathCheckpoint;
import io.saddlery.store.PathJob;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/**
 * Continues the folders of {@code descend} and {@code connect}.
 *
 * @param options the long names of the options that were typed
 */
record PathResumer(OptionalLong maxCalls, List<String> options) implements Resumer {
    private static final Set<String> TAKEN = Set.of("--max-calls", "--threads", "--json", "--quiet");

    @Override
    public boolean recognises(Path folder) {
        return Files.exists(folder.resolve(PathJob.FILE)) || Files.exists(folder.resolve(PathCheckpoint.FILE));
    }

    @Override
    public int resume(Invocation invocation, ResultFolder folder, int threads) throws IOException {
        for (String option : options) {
            if (!TAKEN.contains(option)) {
                throw new InvalidInputException(
                        folder + " holds a path, which takes no " + option + "; its limit is --max-calls.");
            }
        }
        PathJob job = PathJob.load(folder.path());
        SearchSettings settings = job.settings().withThreads(threads);
        settings = maxCalls.isPresent() ? settings.withMaxCalls(maxCalls.getAsLong()) : settings;
        PathCheckpoint stored = PathCheckpoint.load(folder.path()).orElse(null);
        if (stored instanceof PathCheckpoint.Finished run) {
            Path result = folder.path().resolve("result.json");
            invocation.storedResult(
                    Files.readString(result), (run.complete() ? "complete" : "incomplete") + " earlier: see " + result);
            return run.complete() ? Subcommand.DONE : Subcommand.NOT_REACHED;
        }
        return new PathRun(invocation, job.withSettings(settings))
                .runStored(folder, stored instanceof PathCheckpoint.UnderWay run ? run : null);
    }
}
