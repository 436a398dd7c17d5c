package io.saddlery.store;

import io.saddlery.api.path.PathGoal;
import io.saddlery.api.search.SearchSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * All that a {@code descend} or a {@code connect} was asked to do, so that resuming needs no file of its ends.
 *
 * @param commandLine as typed, for reports
 * @param checkpointSeconds the time between checkpoints, if the user set it
 */
public record PathJob(
        String commandLine,
        StoredProblem problem,
        PathGoal goal,
        SearchSettings settings,
        OptionalDouble checkpointSeconds) {
    /** The name of its file. */
    public static final String FILE = "path.job";

    private static final FileKind KIND = new FileKind(FILE, 1);

    /** The layout of the problem, which is numbered as the formats of a {@link FindJob} are. */
    private static final int PROBLEM_LAYOUT = 4;

    public PathJob withSettings(SearchSettings changed) {
        return new PathJob(commandLine, problem, goal, changed, checkpointSeconds);
    }

    public void save(Path folder) throws IOException {
        RecordFile.write(folder, KIND, out -> {
            problem.write(out.text(commandLine));
            out.reals(goal.to().orElse(new double[0])).whole(goal.species().size());
            goal.species().forEach(out::text);
            out.flag(goal.keepsOrder()).flag(goal.verifiesEnds());
            out.texts(settings.toMap()).real(checkpointSeconds.orElse(Double.NaN));
        });
    }

    public static PathJob load(Path folder) {
        return RecordFile.read(
                folder,
                KIND,
                (in, format) -> new PathJob(
                        in.text(),
                        StoredProblem.read(in, PROBLEM_LAYOUT),
                        readGoal(in),
                        SearchSettings.fromMap(in.texts()),
                        DoubleStream.of(in.real()).filter(Double::isFinite).findFirst()));
    }

    private static PathGoal readGoal(Decoder in) {
        double[] to = in.reals();
        return (to.length == 0 ? PathGoal.DESCEND : PathGoal.connect(to))
                .withSpecies(Stream.generate(in::text).limit(in.whole()).toList())
                .withKeptOrder(in.flag())
                .withVerifiedEnds(in.flag());
    }
}
