package io.saddlery.store;

import io.saddlery.api.search.SearchSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * All that a {@code find} was asked to do. It is stored once, so that resuming needs no file of starts.
 *
 * @param commandLine as typed, for reports
 * @param frames one problem for each frame of the start
 * @param settings how to search
 * @param optimalStep whether the step is yet to be chosen from the saddle's spectrum
 * @param checkpointSeconds the time between checkpoints, if the user set it
 * @param energy what the energy of every frame is made from; format 1 lacks it
 * @param frequencies whether each point found gets its frequencies; formats before 4 lack it
 */
public record FindJob(
        String commandLine,
        List<StoredProblem> frames,
        SearchSettings settings,
        boolean optimalStep,
        OptionalDouble checkpointSeconds,
        EnergyFingerprint energy,
        boolean frequencies) {
    /** The name of its file. */
    public static final String FILE = "find.job";

    private static final FileKind KIND = new FileKind(FILE, 4);

    public FindJob withSettings(SearchSettings changed) {
        return new FindJob(commandLine, frames, changed, optimalStep, checkpointSeconds, energy, frequencies);
    }

    public FindJob withEnergy(EnergyFingerprint known) {
        return new FindJob(commandLine, frames, settings, optimalStep, checkpointSeconds, known, frequencies);
    }

    public void save(Path folder) throws IOException {
        RecordFile.write(folder, KIND, out -> {
            out.text(commandLine).texts(settings.toMap()).flag(optimalStep);
            out.real(checkpointSeconds.orElse(Double.NaN)).whole(frames.size());
            frames.forEach(frame -> frame.write(out));
            out.texts(energy.facts()).flag(frequencies);
        });
    }

    public static FindJob load(Path folder) {
        return RecordFile.read(folder, KIND, (in, format) -> {
            String commandLine = in.text();
            SearchSettings settings = SearchSettings.fromMap(in.texts());
            boolean optimalStep = in.flag();
            double seconds = in.real();
            return new FindJob(
                    commandLine,
                    Stream.generate(() -> StoredProblem.read(in, format))
                            .limit(in.whole())
                            .toList(),
                    settings,
                    optimalStep,
                    Double.isNaN(seconds) ? OptionalDouble.empty() : OptionalDouble.of(seconds),
                    format == 1 ? EnergyFingerprint.NONE : new EnergyFingerprint(in.texts()),
                    format >= 4 && in.flag());
        });
    }
}
