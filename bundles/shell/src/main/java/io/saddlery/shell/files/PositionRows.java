package io.saddlery.shell.files;

import io.saddlery.api.io.DataFiles;
import io.saddlery.api.search.Problem;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes positions as one NumPy array, with a row or a grid for each. */
final class PositionRows {
    private PositionRows() {}

    static void write(DataFiles files, ResultFolder folder, String name, Problem problem, List<double[]> positions)
            throws IOException {
        int[] shape = IntStream.concat(IntStream.of(positions.size()), PointShape.of(problem.energy()))
                .toArray();
        double[] all = positions.stream().flatMapToDouble(Arrays::stream).toArray();
        folder.write(name, out -> files.writeNpy(out, all, shape));
    }
}
