package io.saddlery.shell.options;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.io.DataFiles;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.options.Bonds.Bond;
import io.saddlery.store.StoredProblem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a search its first uphill directions. */
public final class DirectionsOption {
    private static final String RANDOM = "random";

    @Option(
            names = "--directions",
            order = 8,
            paramLabel = "random|FILE",
            description =
                    "The first uphill directions: random, or the vectors in a file. Default: the lowest eigenvectors.")
    private @Nullable String directions;

    @Option(
            names = "--along",
            order = 9,
            paramLabel = "3-7,7-9",
            description = "For atoms: go uphill along these bonds that form or break. +3-7 lengthens, -7-9 shortens.")
    private List<String> along = new ArrayList<>();

    public SearchSettings apply(SearchSettings settings) {
        if (directions != null && !along.isEmpty()) {
            throw new InvalidInputException("--along and --directions both give the first directions; choose one.");
        }
        if ((directions != null || !along.isEmpty()) && settings.anyIndex()) {
            throw new InvalidInputException((along.isEmpty() ? "--directions" : "--along")
                    + " needs an index, so it cannot go with --index any.");
        }
        return RANDOM.equals(directions) ? settings.withRandomDirections(true) : settings;
    }

    /** The problems with the directions given. Where no index was given, their number is the index. */
    public List<StoredProblem> apply(Invocation invocation, List<StoredProblem> frames) {
        if (!along.isEmpty()) {
            List<List<Bond>> groups = along.stream().map(Bonds::parse).toList();
            return frames.stream()
                    .map(frame -> frame.withDirections(alongBonds(groups, frame)))
                    .toList();
        }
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

    /** Each group is one direction, unless the index asks for one for each bond. */
    private static List<double[]> alongBonds(List<List<Bond>> groups, StoredProblem frame) {
        Structure atoms = frame.request()
                .structure()
                .orElseThrow(() -> new InvalidInputException(
                        "--along names atoms, so it needs an XYZ file or a POSCAR as --from."));
        int index = frame.index().orElse(groups.size());
        Stream<List<Bond>> directions = groups.stream();
        if (index != groups.size()) {
            if (groups.size() > 1 || groups.get(0).size() != index) {
                throw new InvalidInputException("Each --along gives one uphill direction, so --index " + index
                        + " needs " + index + " of them, not " + groups.size() + ".");
            }
            directions = groups.get(0).stream().map(List::of);
        }
        return directions.map(bonds -> BondStretch.of(bonds, atoms)).toList();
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
