package io.saddlery.shell.options;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.path.PathGoal;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.shell.Invocation;
import io.saddlery.store.PathJob;
import io.saddlery.store.StoredProblem;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** The options that {@code descend} and {@code connect} share. */
public final class PathOptions {
    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Mixin
    private CommonSearchOptions search = new CommonSearchOptions();

    @Mixin
    private CheckpointOption checkpoints = new CheckpointOption();

    @Option(
            names = "--max-calls",
            order = 29,
            paramLabel = "N",
            description = "The most gradients and products in all.")
    private @Nullable Long maxCalls;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    /** The job of a descent. */
    public PathJob descent(Invocation invocation) {
        return job(invocation, problem.only(problem.specsOfPath(invocation)), PathGoal.DESCEND);
    }

    /** The job of a connection. */
    public PathJob connection(Invocation invocation, OtherEndOptions end) {
        List<StoredProblem> frames = problem.specsOfPath(invocation);
        return job(invocation, frames.get(0), end.goal(invocation, frames));
    }

    private PathJob job(Invocation invocation, StoredProblem start, PathGoal goal) {
        // A configured index or max-calls is meant for other commands.
        ParseResult typed = command.commandLine().getParseResult();
        if (typed.hasMatchedOption("--index")
                && (problem.anyIndex() || problem.index().orElseThrow() != 1)) {
            throw new InvalidInputException("A path goes over saddles of index 1, so leave out --index.");
        }
        SearchSettings settings = search.settings();
        if (maxCalls != null && typed.hasMatchedOption("--max-calls")) {
            settings = settings.withMaxCalls(maxCalls);
        }
        return new PathJob(invocation.commandLine(), start, goal, settings, checkpoints.seconds());
    }
}
