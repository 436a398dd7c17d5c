package io.saddlery.store;

import io.saddlery.api.landscape.Landscapes;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The files that Saddlery's commands write: what counts as a result, and may be replaced. Others are the user's. */
final class ResultFiles {
    private static final String NAMES = "{"
            + String.join(
                    ",",
                    "result.json",
                    "report.html",
                    "trace.csv",
                    "convergence.svg",
                    "spectrum.svg",
                    "path.svg",
                    "energy.svg",
                    "step.svg",
                    "alpha.svg",
                    "powell.svg",
                    "biggs.svg",
                    "rosenbrock.svg",
                    "point.npy",
                    "point.xyz",
                    "points.npy",
                    "points.xyz",
                    "directions.npy",
                    "trajectory.xyz",
                    "mode-[1-9].xyz",
                    "mode-[1-9][0-9].xyz",
                    "points.csv",
                    "edges.csv",
                    "landscape.graphml",
                    "profile.svg",
                    "profile.csv",
                    "path.xyz",
                    "path.npy",
                    "route.xyz",
                    "route.npy",
                    PathJob.FILE,
                    PathCheckpoint.FILE,
                    Landscapes.JOURNAL,
                    FindJob.FILE,
                    Checkpoint.FILE,
                    "frame-[0-9][0-9][0-9][0-9]*")
            + "}";

    private ResultFiles() {}

    static List<Path> in(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, NAMES)) {
            entries.forEach(found::add);
        }
        Collections.sort(found);
        return found;
    }

    /** Removes a folder's result. A subfolder stays if the user keeps other files in it. */
    static void remove(Path folder) throws IOException {
        for (Path result : in(folder)) {
            if (Files.isDirectory(result, LinkOption.NOFOLLOW_LINKS)) {
                remove(result);
                try (Stream<Path> left = Files.list(result)) {
                    if (left.findAny().isPresent()) {
                        continue;
                    }
                }
            }
            Files.delete(result);
        }
    }
}
