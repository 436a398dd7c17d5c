package io.saddlery.store;

import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How far a {@link PathJob} has got. */
public sealed interface PathCheckpoint {
    /** The name of its file. */
    String FILE = "path.checkpoint";

    /** A run that resuming would take no further; the rest is in its result file. */
    record Finished(boolean complete) implements PathCheckpoint {}

    /**
     * A run that can go on.
     *
     * @param samples what some of its calls gave, with the plain norm of the whole gradient
     */
    record UnderWay(EnergyFingerprint energy, List<EnergySample> samples, SearchState state) implements PathCheckpoint {
        /** Refuses a problem whose energy is not the one that was followed. It costs a call for each sample. */
        public void requireSameEnergy(Problem problem, EnergyFingerprint now) {
            energy.require(problem, now);
            EnergySample.requireSameAnswers(problem, samples);
        }
    }

    default void save(Path folder) throws IOException {
        RecordFile.write(folder, kind(), out -> {
            if (this instanceof UnderWay run) {
                out.flag(true).texts(run.energy().facts()).whole(run.samples().size());
                run.samples().forEach(sample -> sample.write(out));
                StateCodec.write(out, run.state());
            } else if (this instanceof Finished run) {
                out.flag(false).flag(run.complete());
            }
        });
    }

    /** The checkpoint in a folder, if it has one. */
    static Optional<PathCheckpoint> load(Path folder) {
        return Files.exists(folder.resolve(FILE))
                ? Optional.of(RecordFile.read(folder, kind(), (in, format) -> read(in)))
                : Optional.empty();
    }

    private static PathCheckpoint read(Decoder in) {
        return in.flag()
                ? new UnderWay(
                        new EnergyFingerprint(in.texts()),
                        Stream.generate(() -> EnergySample.read(in))
                                .limit(in.whole())
                                .toList(),
                        StateCodec.read(in))
                : new Finished(in.flag());
    }

    private static FileKind kind() {
        return new FileKind(FILE, 1);
    }
}
