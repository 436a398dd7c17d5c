package io.saddlery.store;

import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.SearchState;
import io.saddlery.api.search.Status;
import io.saddlery.api.solver.Objective;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How far a {@link FindJob} has got.
 *
 * @param finished the frames that are done, in order
 * @param underWay the search on the next frame, if it has begun
 */
public record Checkpoint(List<Finished> finished, Optional<UnderWay> underWay) {
    /** The name of its file. */
    public static final String FILE = "find.checkpoint";

    /** Before the first frame. */
    public static final Checkpoint START = new Checkpoint(List.of(), Optional.empty());

    private static final FileKind KIND = new FileKind(FILE, 1);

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
     */
    public record UnderWay(
            EnergyFingerprint energy,
            EnergySample first,
            EnergySample last,
            SearchSettings settings,
            SearchState state,
            double[] trace) {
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
            out.texts(settings.toMap()).whole(state.steps());
            out.whole(state.evaluations().gradients()).whole(state.evaluations().hessianProducts());
            out.whole(state.arrays().size());
            state.arrays().forEach((name, values) -> out.text(name).reals(values));
            out.reals(trace);
        }

        private static UnderWay read(Decoder in) {
            return new UnderWay(
                    new EnergyFingerprint(in.texts()),
                    EnergySample.read(in),
                    EnergySample.read(in),
                    SearchSettings.fromMap(in.texts()),
                    new SearchState(in.whole(), new Evaluations(in.whole(), in.whole()), readArrays(in)),
                    in.reals());
        }

        private static Map<String, double[]> readArrays(Decoder in) {
            Map<String, double[]> arrays = new LinkedHashMap<>();
            for (long left = in.whole(); left > 0; left--) {
                arrays.put(in.text(), in.reals());
            }
            return arrays;
        }
    }

    /** Whether any work would be lost without it. */
    public boolean holdsProgress() {
        return !finished.isEmpty()
                || underWay.filter(search -> search.state().steps() > 0).isPresent();
    }

    public void save(Path folder) throws IOException {
        RecordFile.write(folder, KIND, out -> {
            out.whole(finished.size());
            finished.forEach(frame -> out.text(frame.status()).real(frame.energy()));
            out.flag(underWay.isPresent());
            underWay.ifPresent(search -> search.write(out));
        });
    }

    /** The checkpoint in a folder, or {@link #START} if it has none. */
    public static Checkpoint load(Path folder) {
        if (!Files.exists(folder.resolve(FILE))) {
            return START;
        }
        return RecordFile.read(
                folder,
                KIND,
                (in, format) -> new Checkpoint(
                        Stream.generate(() -> new Finished(in.text(), in.real()))
                                .limit(in.whole())
                                .toList(),
                        in.flag() ? Optional.of(UnderWay.read(in)) : Optional.empty()));
    }
}
