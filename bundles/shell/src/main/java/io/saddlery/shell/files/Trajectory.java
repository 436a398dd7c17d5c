package io.saddlery.shell.files;

import io.saddlery.api.energy.Structure;
import io.saddlery.api.io.DataFiles;
import io.saddlery.api.io.ProblemAtoms;
import io.saddlery.api.report.Trace;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;
import io.saddlery.api.search.SearchResult;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Records where a search takes its atoms, in bounded memory. It records nothing if there are none. */
public final class Trajectory implements SearchObserver {
    /** Each checkpoint holds all of it, so it is kept to 4 MB. */
    private static final int MOST_COORDINATES = 500_000;

    private static final int MOST_FRAMES = 1_000;

    private final Optional<Structure> atoms;
    /** Each row is the position and then the energy. */
    private final Trace rows;

    public Trajectory(Problem problem) {
        atoms = ProblemAtoms.at(problem, problem.start());
        int width = atoms.isPresent() ? problem.start().length + 1 : 1;
        rows = new Trace(Collections.nCopies(width, ""), Math.min(MOST_FRAMES, MOST_COORDINATES / width));
    }

    @Override
    public void onStep(SearchProgress now) {
        if (atoms.isPresent()) {
            add(now.steps(), now.position(), now.current().energy());
        }
    }

    private void add(long step, double[] position, double energy) {
        double[] row = Arrays.copyOf(position, position.length + 1);
        row[position.length] = energy;
        rows.add(step, row);
    }

    /** The state, for a checkpoint. */
    public double[] save() {
        return atoms.isPresent() ? rows.save() : new double[0];
    }

    /** An older checkpoint has none, and the trajectory then begins where the search goes on. */
    public void restore(double[] saved) {
        if (saved.length > 0) {
            rows.restore(saved);
        }
    }

    /** Writes the frames, which end at the result even if the search went back to an earlier point for it. */
    void write(DataFiles files, OutputStream out, SearchResult result) throws IOException {
        add(result.steps(), result.position(), result.energy());
        long[] steps = rows.steps();
        int d = result.position().length;
        for (int i = 0; i < steps.length; i++) {
            double[] row = rows.row(i);
            Map<String, String> info = new HashMap<>(Map.of("step", Long.toString(steps[i])));
            if (Double.isFinite(row[d])) {
                info.put("energy", Double.toString(row[d]));
            }
            files.writeXyz(out, atoms.orElseThrow().withPositions(Arrays.copyOf(row, d)), info);
        }
    }
}
