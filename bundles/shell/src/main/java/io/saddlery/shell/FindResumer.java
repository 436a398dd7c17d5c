package io.saddlery.shell;

import io.saddlery.api.search.SearchSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;

/** Continues the folders of {@code find}. */
final class FindResumer implements Resumer {
    private final OptionalLong maxSteps;

    FindResumer(OptionalLong maxSteps) {
        this.maxSteps = maxSteps;
    }

    @Override
    public boolean recognises(Path folder) {
        return Files.exists(folder.resolve(FindJob.FILE)) || Files.exists(folder.resolve(Checkpoint.FILE));
    }

    @Override
    public int resume(Invocation invocation, OutFolder folder, int threads) throws IOException {
        FindJob stored = RecordReader.read(folder.path(), FindJob.FILE, FindJob::read);
        Checkpoint checkpoint = Files.exists(folder.path().resolve(Checkpoint.FILE))
                ? RecordReader.read(folder.path(), Checkpoint.FILE, Checkpoint::read)
                : Checkpoint.START;
        SearchSettings settings = stored.settings().withThreads(threads);
        FindJob job =
                stored.withSettings(maxSteps.isPresent() ? settings.withMaxSteps(maxSteps.getAsLong()) : settings);
        return new FindRun(invocation, job, new FindFolder(invocation, folder, job, maxSteps.isEmpty()))
                .from(checkpoint);
    }
}
