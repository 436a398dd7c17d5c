package io.saddlery.shell.command;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.analysis.RateAnalysis;
import io.saddlery.api.report.SearchTrace;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.files.FindFolder;
import io.saddlery.shell.output.Advice;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.RunDescriptions;
import io.saddlery.shell.output.SearchOutput;
import io.saddlery.store.Checkpoint;
import io.saddlery.store.EnergyFingerprint;
import io.saddlery.store.FindJob;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Works through the frames of a job, from the beginning or from a checkpoint. */
final class FindRun {
    private final Invocation invocation;
    private final FindJob job;
    private final @Nullable FindFolder folder;
    private final List<Checkpoint.Finished> finished = new ArrayList<>();
    private final boolean several;
    /** Whether the run found nothing, and has left an earlier result in place. */
    private boolean discarded;

    FindRun(Invocation invocation, FindJob job, @Nullable FindFolder folder) {
        this.invocation = invocation;
        this.job = job;
        this.folder = folder;
        several = job.frames().size() > 1;
    }

    /** Returns the exit code. */
    int from(Checkpoint checkpoint) throws IOException {
        for (Checkpoint.Finished frame : checkpoint.finished()) {
            Objects.requireNonNull(folder).repeat(finished.size(), frame);
            finished.add(frame);
        }
        Optional<Checkpoint.UnderWay> stored = checkpoint.underWay();
        try (FrameProblems frames = new FrameProblems(invocation.service(Catalog.class))) {
            while (finished.size() < job.frames().size()) {
                SearchResult result = search(frames.open(job.frames().get(finished.size())), stored);
                Status status = result.status();
                if (discarded) {
                    return Subcommand.NOT_REACHED;
                }
                if (status == Status.CANCELLED || status == Status.FAILED) {
                    return unfinished("");
                }
                if (status == Status.MAX_STEPS && !several) {
                    return result.details().stalled()
                            ? stalled()
                            : unfinished(
                                    result.message().contains("--max-calls") ? " --max-calls N" : " --max-steps N");
                }
                stored = Optional.empty();
            }
        } catch (InvalidInputException e) {
            throw several ? new InvalidInputException("Frame " + (finished.size() + 1) + ": " + e.getMessage(), e) : e;
        }
        long converged =
                finished.stream().filter(Checkpoint.Finished::converged).count();
        if (several) {
            invocation.text(converged + " of " + finished.size() + " frames converged.");
        }
        if (folder != null) {
            if (several) {
                folder.writeSummary(finished);
            }
            folder.publish();
            invocation.note("The results are in " + folder + ".");
        }
        return converged == finished.size() ? Subcommand.DONE : Subcommand.NOT_REACHED;
    }

    private int unfinished(String options) throws IOException {
        if (folder != null) {
            folder.publish();
            invocation.note("The last point is saved. To go on: saddle resume "
                    + RunDescriptions.quoted(folder.toString()) + options);
        }
        return Subcommand.NOT_REACHED;
    }

    /** Resuming would get no further. */
    private int stalled() throws IOException {
        if (folder != null) {
            folder.publish();
            invocation.note("The last point is saved in " + folder + ".");
        }
        return Subcommand.NOT_REACHED;
    }

    private SearchResult search(Problem problem, Optional<Checkpoint.UnderWay> stored) throws IOException {
        int frame = finished.size();
        String prefix = several ? "frame " + (frame + 1) + ": " : "";
        EnergyFingerprint energy = folder == null ? EnergyFingerprint.NONE : folder.checkEnergy(problem);
        SearchSettings settings = settings(problem, stored);
        SaddleSearch service = invocation.service(SaddleSearch.class);
        if (folder == null) {
            SearchResult result = Advice.worded(service.find(problem, settings, invocation.observer(prefix)));
            print(prefix, problem, settings, result);
            finished.add(new Checkpoint.Finished(result.status().label(), result.energy()));
            return result;
        }

        FindFolder files = folder;
        SearchTrace trace = new SearchTrace(problem);
        Checkpointer checkpointer = new Checkpointer(
                invocation,
                problem,
                energy,
                settings,
                trace.trace(),
                job.checkpointSeconds(),
                search -> files.save(new Checkpoint(finished, Optional.of(search))));
        SearchObserver observer = trace.and(checkpointer).and(invocation.observer(prefix));
        if (stored.isPresent()) {
            stored.get().requireSameEnergy(problem, energy, service);
            checkpointer.continueFrom(stored.get());
            invocation.note(
                    "Resuming " + prefix + "from step " + stored.get().state().steps() + ".");
        }
        SearchResult result = Advice.worded(
                stored.isPresent()
                        ? service.resume(problem, settings, stored.get().state(), observer)
                        : service.find(problem, settings, observer));
        Json json = print(prefix, problem, settings, result);
        discarded = files.keepsEarlierResult(frame, result);
        if (discarded) {
            return result;
        }
        files.writeResult(frame, problem, result, json);
        files.writeReport(frame, problem, settings, result, trace.trace());
        if (settled(result.status())) {
            finished.add(new Checkpoint.Finished(result.status().label(), result.energy()));
            files.save(new Checkpoint(finished, Optional.empty()));
        }
        return result;
    }

    /** Whether a frame is done with, so that its checkpoint can go. */
    private boolean settled(Status status) {
        return status != Status.CANCELLED && status != Status.FAILED && (several || status != Status.MAX_STEPS);
    }

    private SearchSettings settings(Problem problem, Optional<Checkpoint.UnderWay> stored) {
        if (stored.isEmpty()) {
            return job.optimalStep()
                    ? invocation.service(RateAnalysis.class).withOptimalStep(problem, job.settings())
                    : job.settings();
        }
        SearchSettings settings =
                stored.get().settings().withThreads(job.settings().threads());
        OptionalLong calls = job.settings().maxCalls();
        settings = calls.isPresent() ? settings.withMaxCalls(calls.getAsLong()) : settings;
        OptionalLong limit = job.settings().maxSteps();
        return limit.isPresent() ? settings.withMaxSteps(limit.getAsLong()) : settings;
    }

    private Json print(String prefix, Problem problem, SearchSettings settings, SearchResult result) {
        if (result.status() == Status.CANCELLED) {
            invocation.cancel();
        }
        Json json = SearchOutput.json(problem, settings, result);
        if (several) {
            json.put("frame", finished.size() + 1);
        }
        invocation.result(
                json,
                () -> prefix + (several ? SearchOutput.line(result) : SearchOutput.text(problem, settings, result)));
        if (result.details().freshModel()) {
            invocation.warn(prefix + "The checkpoint holds the memory of " + settings.method()
                    + " in another layout, so the search went on from its position with a fresh model.");
        }
        if (!result.message().isEmpty()) {
            invocation.warn(prefix + result.message());
        }
        return json;
    }
}
