package io.saddlery.shell.files;

import io.saddlery.api.energy.Structure;
import io.saddlery.api.io.DataFiles;
import io.saddlery.api.io.ProblemAtoms;
import io.saddlery.api.path.Leg;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.path.RoutePoint;
import io.saddlery.api.search.Problem;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the coordinates of a route's points and of its whole path: extended XYZ for atoms, and otherwise NumPy. */
public final class PathFiles {
    /** One point, with what its XYZ frame says of it. */
    private record Row(double[] position, Map<String, String> info) {}

    private PathFiles() {}

    public static void write(DataFiles files, ResultFolder folder, Problem problem, PathResult result)
            throws IOException {
        write(
                files,
                folder,
                "route",
                problem,
                result.route().stream().map(PathFiles::row).toList());
        List<Row> path = new ArrayList<>();
        for (Leg leg : result.legs()) {
            // Each leg begins where the one before it ends.
            for (int i = path.isEmpty() ? 0 : 1; i < leg.frames().size(); i++) {
                path.add(row(leg.frames().get(i), i > 0 && leg.descent() == Leg.Descent.NONE));
            }
        }
        write(files, folder, "path", problem, path);
    }

    private static Row row(RoutePoint point) {
        return new Row(
                point.position(),
                Map.of("energy", Double.toString(point.energy()), "index", Integer.toString(point.index())));
    }

    private static Row row(Leg.Frame frame, boolean afterGap) {
        Map<String, String> info = new HashMap<>(
                Map.of("energy", Double.toString(frame.energy()), "path_distance", Double.toString(frame.distance())));
        if (afterGap) {
            info.put("status", "after-gap");
        }
        return new Row(frame.position(), info);
    }

    private static void write(DataFiles files, ResultFolder folder, String name, Problem problem, List<Row> rows)
            throws IOException {
        if (rows.isEmpty()) {
            return;
        }
        Optional<Structure> atoms = ProblemAtoms.at(problem, problem.start());
        if (atoms.isPresent()) {
            folder.write(name + ".xyz", out -> {
                for (Row row : rows) {
                    files.writeXyz(out, atoms.get().withPositions(row.position()), row.info());
                }
            });
            return;
        }
        PositionRows.write(
                files,
                folder,
                name + ".npy",
                problem,
                rows.stream().map(Row::position).toList());
    }
}
