package io.saddlery.shell.command;

import io.saddlery.api.cluster.Cluster;
import io.saddlery.api.cluster.ClusterSettings;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.LandscapeObserver;
import io.saddlery.api.landscape.LandscapeProgress;
import io.saddlery.api.landscape.Landscapes;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.files.LandscapeFiles;
import io.saddlery.shell.files.ReportFiles;
import io.saddlery.shell.options.LandscapeRunOptions;
import io.saddlery.shell.output.Advice;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.LandscapeOutput;
import io.saddlery.shell.output.RunDescriptions;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs a new or stored landscape, and shows and writes what it finds. */
record LandscapeRun(LandscapeRunOptions options) implements Resumer {
    private static final int WIDTH = 79;

    @Override
    public boolean recognises(Path folder) {
        return Files.exists(folder.resolve(Landscapes.JOURNAL));
    }

    @Override
    public int resume(Invocation invocation, ResultFolder folder, int threads) throws IOException {
        try (Exploration exploration = invocation.service(Landscapes.class).reopen(folder.path())) {
            return run(invocation, exploration, folder, threads);
        }
    }

    int run(Invocation invocation, Exploration exploration, @Nullable ResultFolder folder, int threads)
            throws IOException {
        exploration.limit(options.change(exploration.budget()));
        LandscapeObserver observer = progress -> {
            // Already now, since the run may end with an exception.
            keepAnyProgress(folder, progress.searches());
            invocation.progress(() -> line(progress));
        };
        Optional<ClusterSettings> cluster = options.cluster();
        Landscape landscape = Advice.worded(
                cluster.isEmpty()
                        ? exploration.run(threads, observer)
                        : exploration.run(
                                job -> invocation.service(Cluster.class).connect(cluster.get(), job, invocation::warn),
                                observer));
        keepAnyProgress(folder, landscape.searches());
        if (invocation.cancelled()) {
            invocation.cancel();
        }
        Json json = LandscapeOutput.json(exploration, landscape);
        invocation.result(json, () -> LandscapeOutput.text(exploration.problem(), landscape));
        if (!landscape.finished()) {
            invocation.warn(landscape.message());
        }
        if (folder != null && !ReportFiles.keepsEarlierResult(invocation, folder, landscape.searches() == 0)) {
            new LandscapeFiles(invocation, folder, exploration, landscape).write(json);
            advice(landscape, folder).ifPresent(invocation::note);
        }
        return landscape.finished() && !landscape.points().isEmpty() ? Subcommand.DONE : Subcommand.NOT_REACHED;
    }

    private static void keepAnyProgress(@Nullable ResultFolder folder, long searches) {
        if (folder != null && searches > 0) {
            folder.keepProgress();
        }
    }

    private static Optional<String> advice(Landscape landscape, ResultFolder folder) {
        String resume = "To go on: saddle resume " + RunDescriptions.quoted(folder.toString());
        return switch (landscape.ending()) {
            case FINISHED, MAX_ENERGY -> Optional.empty();
            case MAX_SEARCHES -> Optional.of(resume + " --max-searches " + 2 * landscape.searches());
            case MAX_CALLS ->
                Optional.of(
                        resume + " --max-calls " + 2 * landscape.evaluations().total());
            case MAX_SECONDS, CANCELLED, FAILED -> Optional.of(resume);
        };
    }

    private static String line(LandscapeProgress progress) {
        String line = progress.searches() + " searches, " + progress.searchesLeft() + " left; points by index: "
                + Arrays.stream(progress.pointsByIndex())
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" "));
        return line.length() > WIDTH ? line.substring(0, WIDTH - 3) + "..." : line;
    }
}
