package io.saddlery.shell.files;

import io.saddlery.api.energy.Structure;
import io.saddlery.api.io.DataFiles;
import io.saddlery.geometry.AtomDistances;
import io.saddlery.linalg.Vectors;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

/** One period of a swing along each unstable mode, as frames for a viewer to play in a loop. */
final class ModeAnimations {
    /** Their names have at most two digits. */
    private static final int MOST_MODES = 99;

    /** In all of the files together. */
    private static final int MOST_COORDINATES = 1_000_000;

    private static final int SMOOTH_FRAMES = 20;
    /** The point, one end, the point and the other end. */
    private static final int FEWEST_FRAMES = 4;

    /** How far the liveliest atom swings, as a share of the distance between neighbours. */
    private static final double SWING = 0.25;

    private ModeAnimations() {}

    static void write(DataFiles files, ResultFolder folder, String prefix, Structure atoms, List<double[]> modes)
            throws IOException {
        int room = MOST_COORDINATES / atoms.positions().length;
        int written = Math.min(modes.size(), Math.max(1, Math.min(MOST_MODES, room / FEWEST_FRAMES)));
        int frames = written * SMOOTH_FRAMES <= room ? SMOOTH_FRAMES : FEWEST_FRAMES;
        for (int mode = 1; mode <= written; mode++) {
            int number = mode;
            folder.write(
                    name(prefix, mode), out -> writeSwing(files, out, atoms, modes.get(number - 1), number, frames));
        }
        // The point that a resumed search left may have had more.
        int stale = written + 1;
        while (stale <= MOST_MODES && Files.deleteIfExists(folder.path().resolve(name(prefix, stale)))) {
            stale++;
        }
    }

    private static String name(String prefix, int mode) {
        return prefix + "mode-" + mode + ".xyz";
    }

    private static void writeSwing(
            DataFiles files, OutputStream out, Structure atoms, double[] mode, int number, int frames)
            throws IOException {
        double spacing = AtomDistances.spacing(atoms, atoms.positions());
        double amplitude =
                SWING * (spacing > 0 ? spacing : 1) / AtomDistances.largestMove(new double[mode.length], mode);
        for (int frame = 0; frame < frames; frame++) {
            double[] position =
                    Vectors.plus(atoms.positions(), amplitude * Math.sin(2 * Math.PI * frame / frames), mode);
            files.writeXyz(out, atoms.withPositions(position), Map.of("mode", Integer.toString(number)));
        }
    }
}
