package io.saddlery.shell.command;

import io.saddlery.api.search.SearchSettings;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.files.FindFolder;
import io.saddlery.store.Checkpoint;
import io.saddlery.store.FindJob;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;

/** Continues the folders of {@code find}. */
final class FindResumer implements Resumer {
    private final OptionalLong maxSteps;
    private final OptionalLong maxCalls;

    FindResumer(OptionalLong maxSteps, OptionalLong maxCalls) {
        this.maxCalls = maxCalls;
        this.maxSteps = maxSteps;
    }

    @Override
    public boolean recognises(Path folder) {
        return Files.exists(folder.resolve(FindJob.FILE)) || Files.exists(folder.resolve(Checkpoint.FILE));
    }

    @Override
    public int resume(Invocation invocation, ResultFolder folder, int threads) throws IOException {
        FindJob stored = FindJob.load(folder.path());
        Checkpoint checkpoint = Checkpoint.load(folder.path());
        SearchSettings settings = stored.settings().withThreads(threads);
        settings = maxCalls.isPresent() ? settings.withMaxCalls(maxCalls.getAsLong()) : settings;
        FindJob job =
                stored.withSettings(maxSteps.isPresent() ? settings.withMaxSteps(maxSteps.getAsLong()) : settings);
        return new FindRun(
                        invocation,
                        job,
                        new FindFolder(invocation, folder, job, maxSteps.isEmpty() && maxCalls.isEmpty(), checkpoint))
                .run();
    }
}
