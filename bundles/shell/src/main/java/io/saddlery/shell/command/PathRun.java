package io.saddlery.shell.command;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Atomic;
import io.saddlery.api.io.DataFiles;
import io.saddlery.api.path.PathObserver;
import io.saddlery.api.path.PathProgress;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.path.PathSearch;
import io.saddlery.api.report.RunDescription;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.files.PathFiles;
import io.saddlery.shell.files.ReportFiles;
import io.saddlery.shell.options.OutOptions;
import io.saddlery.shell.output.Advice;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.PathJson;
import io.saddlery.shell.output.PathText;
import io.saddlery.shell.output.RunDescriptions;
import io.saddlery.shell.output.TextBlock;
import io.saddlery.store.PathCheckpoint;
import io.saddlery.store.PathJob;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Runs a new or stored descent or connection, and shows and writes what it finds. */
record PathRun(Invocation invocation, PathJob job) {
    /** Starts the job, and returns the exit code. */
    int begin(OutOptions out) throws IOException {
        try (ResultFolder folder = out.open()) {
            if (folder != null) {
                return runStored(folder, null);
            }
            PathSearch service = invocation.service(PathSearch.class);
            try (Problem problem = open()) {
                PathResult result = worded(service.run(problem, job.goal(), job.settings(), observer(now -> {})));
                print(problem, result);
                return exitCode(result);
            }
        }
    }

    /** The same with checkpoints and files, going on from {@code stored} if there is one. */
    int runStored(ResultFolder folder, PathCheckpoint.@Nullable UnderWay stored) throws IOException {
        PathSearch service = invocation.service(PathSearch.class);
        try (Problem problem = open()) {
            PathCheckpointer checkpointer = new PathCheckpointer(invocation, folder, job, problem);
            Problem sampled = problem.toBuilder().interceptor(checkpointer).build();
            PathObserver observer = observer(checkpointer);
            PathResult found;
            if (stored == null) {
                try {
                    found = service.run(sampled, job.goal(), job.settings(), observer);
                } catch (InvalidInputException refusal) {
                    // Ends prove to be the same minimum only once they are relaxed, by when there are checkpoints.
                    checkpointer.withdraw();
                    throw refusal;
                }
            } else {
                checkpointer.continueFrom(stored);
                invocation.note("Resuming after "
                        + TextBlock.count(stored.state().evaluations().total(), "call") + ".");
                found = service.resume(sampled, job.goal(), job.settings(), stored.state(), observer);
            }
            PathResult result = worded(found);
            checkpointer.saveLatest();
            write(folder, problem, result, print(problem, result));
            return exitCode(result);
        }
    }

    private Problem open() {
        return job.problem().open(invocation.service(Catalog.class), energy -> {
            if (job.goal().keepsOrder() && job.goal().species().isEmpty() && !(energy instanceof Atomic)) {
                throw new InvalidInputException("--keep-order is about atoms, but this energy has none.");
            }
        });
    }

    private PathObserver observer(PathObserver also) {
        return new PathObserver() {
            @Override
            public void onProgress(PathProgress now) {
                also.onProgress(now);
                invocation.progress(() -> now.stage() + "  calls " + now.calls() + "  saddles " + now.saddles());
            }

            @Override
            public boolean cancelled() {
                return invocation.cancelled();
            }
        };
    }

    private PathResult worded(PathResult found) {
        if (invocation.cancelled()) {
            invocation.cancel();
        }
        return Advice.worded(found);
    }

    private Json print(Problem problem, PathResult result) {
        Json json = PathJson.of(problem, job.goal(), job.settings(), result);
        invocation.result(json, () -> PathText.of(problem.energy(), job.goal(), result));
        if (!result.complete()) {
            invocation.warn(result.message());
        }
        return json;
    }

    private void write(ResultFolder folder, Problem problem, PathResult result, Json json) throws IOException {
        boolean outOfCalls = result.ending() == PathResult.Ending.MAX_CALLS;
        boolean finished =
                result.ending() == PathResult.Ending.COMPLETE || result.ending() == PathResult.Ending.INCOMPLETE;
        if (!ReportFiles.keepsEarlierResult(invocation, folder, result.route().isEmpty())) {
            PathFiles.write(invocation.service(DataFiles.class), folder, problem, result);
            RunDescription run = RunDescriptions.ofPath(job.commandLine(), problem, job.goal(), job.settings());
            ReportFiles.write(invocation, folder, json, reports -> reports.path(run, problem, result));
            if (finished) {
                new PathCheckpoint.Finished(result.complete()).save(folder.path());
            }
        } else if (finished) {
            folder.abandon();
        }
        if (!finished) {
            invocation.note("To go on: saddle resume " + RunDescriptions.quoted(folder.toString())
                    + (outOfCalls ? " --max-calls N" : ""));
        }
    }

    private static int exitCode(PathResult result) {
        return result.complete() ? Subcommand.DONE : Subcommand.NOT_REACHED;
    }
}
