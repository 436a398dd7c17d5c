package io.saddlery.shell.options;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.io.DataFiles;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.shell.Invocation;
import io.saddlery.store.StoredProblem;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that gives a search its first uphill directions. */
public final class DirectionsOption {
    private static final String RANDOM = "random";

    @Option(
            names = "--directions",
            order = 8,
            paramLabel = "random|FILE",
            description =
                    "The first uphill directions: random, or the vectors in a file. Default: the lowest eigenvectors.")
    private @Nullable String directions;

    public SearchSettings apply(SearchSettings settings) {
        if (directions != null && settings.anyIndex()) {
            throw new InvalidInputException("--directions needs an index, so it cannot go with --index any.");
        }
        return RANDOM.equals(directions) ? settings.withRandomDirections(true) : settings;
    }

    /** The problems with the file's directions. Where no index was given, their number is the index. */
    public List<StoredProblem> apply(Invocation invocation, List<StoredProblem> frames) {
        if (directions == null || RANDOM.equals(directions)) {
            return frames;
        }
        Path file = invocation.path(directions);
        Map<Integer, List<double[]>> bySize = new HashMap<>();
        return frames.stream()
                .map(frame -> frame.withDirections(
                        bySize.computeIfAbsent(dimension(invocation, frame), size -> read(invocation, file, size))))
                .toList();
    }

    private static List<double[]> read(Invocation invocation, Path file, int size) {
        List<double[]> vectors = invocation.service(DataFiles.class).readVectors(file, size);
        for (int j = 0; j < vectors.size(); j++) {
            if (Arrays.stream(vectors.get(j)).allMatch(entry -> entry == 0)) {
                throw new InvalidInputException(file + ": vector " + (j + 1) + " is zero, so it has no direction.");
            }
        }
        return vectors;
    }

    private static int dimension(Invocation invocation, StoredProblem frame) {
        if (frame.start().isPresent()) {
            return frame.start().get().length;
        }
        try (Problem problem = frame.open(invocation.service(Catalog.class))) {
            return problem.start().length;
        }
    }
}
