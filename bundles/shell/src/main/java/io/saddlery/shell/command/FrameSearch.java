package io.saddlery.shell.command;

import io.saddlery.api.analysis.Frequencies;
import io.saddlery.api.analysis.RateAnalysis;
import io.saddlery.api.analysis.Vibrations;
import io.saddlery.api.report.SearchTrace;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.files.FindFolder;
import io.saddlery.shell.files.Trajectory;
import io.saddlery.shell.output.Advice;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.SearchOutput;
import io.saddlery.store.Checkpoint;
import io.saddlery.store.EnergyFingerprint;
import io.saddlery.store.FindJob;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The search on one frame of a job, from its start or its checkpoint, with its output and its files. */
final class FrameSearch {
    private final Invocation invocation;
    private final FindJob job;
    private final @Nullable FindFolder folder;
    private final int frame;
    private final Problem problem;
    private final boolean several;
    private final String prefix;

    /** What a search means for its job. */
    enum Ending {
        CONVERGED,
        /** It is done with, though it has not converged. */
        GIVEN_UP,
        /** By Ctrl-C or a failing plug-in. */
        BROKEN_OFF,
        OUT_OF_STEPS,
        OUT_OF_CALLS,
        /** Resuming would get no further. */
        STALLED,
        /** It found nothing, and has left an earlier result in place. */
        DISCARDED;

        /** Whether the frame's checkpoint can go. */
        boolean settled() {
            return this == CONVERGED || this == GIVEN_UP;
        }
    }

    /** What is printed and stored. */
    private record Outcome(SearchSettings settings, SearchResult result, FrequencyStep step, Json json) {}

    FrameSearch(Invocation invocation, FindJob job, @Nullable FindFolder folder, int frame, Problem problem) {
        this.invocation = invocation;
        this.job = job;
        this.folder = folder;
        this.frame = frame;
        this.problem = problem;
        several = job.frames().size() > 1;
        prefix = several ? "frame " + (frame + 1) + ": " : "";
    }

    /** The result is printed through {@code inTurn}. */
    Ending run(Executor inTurn) throws IOException {
        if (job.frequencies()) {
            invocation.service(Vibrations.class).check(problem);
        }
        if (folder != null) {
            return runStored(folder, inTurn);
        }
        SearchSettings settings = settings(Optional.empty());
        SearchResult result =
                invocation.service(SaddleSearch.class).find(problem, settings, invocation.observer(prefix));
        return ending(conclude(settings, result, inTurn));
    }

    private Ending runStored(FindFolder files, Executor inTurn) throws IOException {
        Optional<Checkpoint.UnderWay> stored = files.underWay(frame);
        EnergyFingerprint energy = files.checkEnergy(problem);
        SearchSettings settings = settings(stored);
        SaddleSearch service = invocation.service(SaddleSearch.class);
        SearchTrace trace = new SearchTrace(problem);
        Trajectory trajectory = new Trajectory(problem);
        Checkpointer checkpointer = new Checkpointer(
                invocation,
                problem,
                energy,
                settings,
                trace.trace(),
                trajectory,
                job.checkpointSeconds(),
                search -> files.save(frame, search));
        SearchObserver observer = trace.and(trajectory).and(checkpointer).and(invocation.observer(prefix));
        if (stored.isPresent()) {
            stored.get().requireSameEnergy(problem, energy, service);
            checkpointer.continueFrom(stored.get());
            invocation.note(
                    "Resuming " + prefix + "from step " + stored.get().state().steps() + ".");
        }
        Outcome outcome = conclude(
                settings,
                stored.isPresent()
                        ? service.resume(problem, settings, stored.get().state(), observer)
                        : service.find(problem, settings, observer),
                inTurn);
        SearchResult result = outcome.result();
        if (files.keepsEarlierResult(frame, result)) {
            return Ending.DISCARDED;
        }
        files.writeResult(frame, problem, result, outcome.json());
        files.writeMovies(frame, problem, result, trajectory);
        files.writeReport(
                frame, problem, settings, result, trace.trace(), outcome.step().frequencies());
        Ending ending = ending(outcome);
        if (ending.settled()) {
            files.save(frame, new Checkpoint.Finished(result.status().label(), result.energy()));
        }
        return ending;
    }

    private SearchSettings settings(Optional<Checkpoint.UnderWay> stored) {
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

    /** Adds any frequencies, and prints. */
    private Outcome conclude(SearchSettings settings, SearchResult found, Executor inTurn) {
        SearchResult result = Advice.worded(found);
        if (result.status() == Status.CANCELLED) {
            invocation.cancel();
        }
        FrequencyStep step = job.frequencies()
                ? FrequencyStep.after(invocation, problem, settings, result)
                : FrequencyStep.NOT_WANTED;
        Json json = SearchOutput.json(problem, settings, result, step.frequencies());
        if (several) {
            json.put("frame", frame + 1);
        }
        Outcome outcome = new Outcome(settings, result, step, json);
        inTurn.execute(() -> print(outcome));
        return outcome;
    }

    private void print(Outcome outcome) {
        SearchResult result = outcome.result();
        Optional<Frequencies> frequencies = outcome.step().frequencies();
        invocation.result(
                outcome.json(),
                () -> prefix
                        + (several
                                ? SearchOutput.line(problem.energy(), result, frequencies)
                                : SearchOutput.text(problem, outcome.settings(), result, frequencies)));
        if (result.details().freshModel()) {
            invocation.warn(prefix + "The checkpoint holds the memory of "
                    + outcome.settings().method()
                    + " in another layout, so the search went on from its position with a fresh model.");
        }
        if (!result.message().isEmpty()) {
            invocation.warn(prefix + result.message());
        }
        outcome.step().remarks().forEach(remark -> invocation.warn(prefix + remark));
    }

    private Ending ending(Outcome outcome) {
        SearchResult result = outcome.result();
        Status status = result.status();
        if (status == Status.CANCELLED
                || status == Status.FAILED
                || outcome.step().brokenOff()) {
            return Ending.BROKEN_OFF;
        }
        if (status != Status.MAX_STEPS || several) {
            return status == Status.CONVERGED ? Ending.CONVERGED : Ending.GIVEN_UP;
        }
        if (result.details().stalled()) {
            return Ending.STALLED;
        }
        return outOfCalls(outcome.settings(), result) ? Ending.OUT_OF_CALLS : Ending.OUT_OF_STEPS;
    }

    /** A search stops short of its limit if its next block of products, of up to one for each unknown, would pass it. */
    private static boolean outOfCalls(SearchSettings settings, SearchResult result) {
        long left = settings.maxCalls().orElse(Long.MAX_VALUE)
                - result.search().total()
                - result.verification().total();
        return result.steps() < settings.maxSteps().orElse(Long.MAX_VALUE) && left < result.position().length;
    }
}
