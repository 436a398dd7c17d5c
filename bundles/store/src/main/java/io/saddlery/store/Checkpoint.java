package io.saddlery.store;

import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.SearchState;
import io.saddlery.api.search.Status;
import io.saddlery.api.solver.Objective;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How far a {@link FindJob} has got. Frames are counted from 0, and may run side by side and end in any order.
 *
 * @param finished the frames that are done
 * @param underWay the searches that have begun
 */
public record Checkpoint(Map<Integer, Finished> finished, Map<Integer, UnderWay> underWay) {
    /** The name of its file. */
    public static final String FILE = "find.checkpoint";

    /** Before the first frame. */
    public static final Checkpoint START = new Checkpoint(Map.of(), Map.of());

    private static final FileKind KIND = new FileKind(FILE, 2);

    /** How one frame ended; the rest is in its own result file. */
    public record Finished(String status, double energy) {
        public boolean converged() {
            return status.equals(Status.CONVERGED.label());
        }
    }

    /**
     * A search between two steps, with the settings in force and its trace so far.
     *
     * @param first what the energy gave at the start
     * @param last what it gave at this step
     * @param trajectory the atoms' path so far; empty if there are none, and in format 1
     */
    public record UnderWay(
            EnergyFingerprint energy,
            EnergySample first,
            EnergySample last,
            SearchSettings settings,
            SearchState state,
            double[] trace,
            double[] trajectory) {
        /** Refuses a problem whose energy is not the one that was searched. It costs two calls. */
        public void requireSameEnergy(Problem problem, EnergyFingerprint now, SaddleSearch search) {
            energy.require(problem, now);
            Objective objective = search.objective(problem, settings);
            // Near the saddle large terms cancel, so the size of the round-off is taken from the start.
            for (EnergySample sample : List.of(first, last)) {
                sample.require(
                        problem,
                        objective,
                        EnergySample.ROUND_OFF * Math.abs(first.energy()),
                        EnergySample.ROUND_OFF * first.gradientNorm());
            }
        }

        private void write(Encoder out) {
            out.texts(energy.facts());
            first.write(out);
            last.write(out);
            StateCodec.write(out.texts(settings.toMap()), state);
            out.reals(trace).reals(trajectory);
        }

        private static UnderWay read(Decoder in, int format) {
            return new UnderWay(
                    new EnergyFingerprint(in.texts()),
                    EnergySample.read(in),
                    EnergySample.read(in),
                    SearchSettings.fromMap(in.texts()),
                    StateCodec.read(in),
                    in.reals(),
                    format == 1 ? new double[0] : in.reals());
        }
    }

    /** The same with a frame's search at a later step. */
    public Checkpoint with(int frame, UnderWay search) {
        Map<Integer, UnderWay> searches = new TreeMap<>(underWay);
        searches.put(frame, search);
        return new Checkpoint(finished, searches);
    }

    /** The same with a frame done. */
    public Checkpoint with(int frame, Finished how) {
        Map<Integer, Finished> done = new TreeMap<>(finished);
        done.put(frame, how);
        Map<Integer, UnderWay> searches = new TreeMap<>(underWay);
        searches.remove(frame);
        return new Checkpoint(done, searches);
    }

    /** Whether any work would be lost without it. */
    public boolean holdsProgress() {
        return !finished.isEmpty()
                || underWay.values().stream().anyMatch(search -> search.state().steps() > 0);
    }

    public void save(Path folder) throws IOException {
        RecordFile.write(folder, KIND, out -> {
            out.whole(finished.size());
            finished.forEach(
                    (frame, how) -> out.integer(frame).text(how.status()).real(how.energy()));
            out.whole(underWay.size());
            underWay.forEach((frame, search) -> search.write(out.integer(frame)));
        });
    }

    /** The checkpoint in a folder, or {@link #START} if it has none. */
    public static Checkpoint load(Path folder) {
        if (!Files.exists(folder.resolve(FILE))) {
            return START;
        }
        return RecordFile.read(folder, KIND, Checkpoint::read);
    }

    /** In format 1 the frames end in order, and only the next one can be under way. */
    private static Checkpoint read(Decoder in, int format) {
        Map<Integer, Finished> finished = new TreeMap<>();
        for (long left = in.whole(); left > 0; left--) {
            finished.put(format == 1 ? finished.size() : in.integer(), new Finished(in.text(), in.real()));
        }
        Map<Integer, UnderWay> underWay = new TreeMap<>();
        for (long left = format > 1 ? in.whole() : in.flag() ? 1 : 0; left > 0; left--) {
            underWay.put(format == 1 ? finished.size() : in.integer(), UnderWay.read(in, format));
        }
        return new Checkpoint(finished, underWay);
    }
}
