package io.saddlery.shell.command;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Concurrent;
import io.saddlery.api.search.Catalog;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.command.FrameSearch.Ending;
import io.saddlery.shell.files.FindFolder;
import io.saddlery.shell.output.RunDescriptions;
import io.saddlery.store.Checkpoint;
import io.saddlery.store.FindJob;
import io.saddlery.store.StoredProblem;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Works through the frames of a job that are not yet done: in turn, or side by side if the energy can take that. */
final class FindRun {
    private final Invocation invocation;
    private final FindJob job;
    private final @Nullable FindFolder folder;
    private final int frames;
    private final AtomicInteger converged = new AtomicInteger();
    /** The first ending after which no more frames are begun. */
    private final AtomicReference<Ending> halt = new AtomicReference<>();

    FindRun(Invocation invocation, FindJob job, @Nullable FindFolder folder) {
        this.invocation = invocation;
        this.job = job;
        this.folder = folder;
        frames = job.frames().size();
    }

    /** Returns the exit code. */
    int run() throws IOException {
        searchFrames();
        Ending early = halt.get();
        if (early != null) {
            return halted(early);
        }
        if (frames > 1) {
            invocation.text(converged + " of " + frames + " frames converged.");
        }
        if (folder != null) {
            if (frames > 1) {
                folder.writeSummary();
            }
            folder.publish();
            invocation.note("The results are in " + folder + ".");
        }
        return converged.get() == frames ? Subcommand.DONE : Subcommand.NOT_REACHED;
    }

    private void searchFrames() throws IOException {
        try (FrameProblems problems = new FrameProblems(invocation.service(Catalog.class));
                SideBySide searches = new SideBySide(invocation)) {
            for (int frame = 0; frame < frames && halt.get() == null && !searches.failed(); frame++) {
                Optional<Checkpoint.Finished> earlier = folder == null ? Optional.empty() : folder.finished(frame);
                if (folder != null && earlier.isPresent()) {
                    searches.print(folder.repetition(frame, earlier.get()));
                    converged.addAndGet(earlier.get().converged() ? 1 : 0);
                } else {
                    begin(frame, problems, searches);
                }
            }
            searches.awaitAll();
        }
    }

    private void begin(int frame, FrameProblems problems, SideBySide searches) throws IOException {
        StoredProblem spec = job.frames().get(frame);
        if (problems.needsOwnConnection(spec)) {
            searches.awaitAll();
        }
        if (frame > 0 && invocation.cancelled() && halt.compareAndSet(null, Ending.BROKEN_OFF)) {
            invocation.warn("Cancelled before frame " + (frame + 1) + ".");
        }
        if (halt.get() != null) {
            return;
        }
        FrameProblems.Lease lease;
        try {
            lease = problems.open(spec);
        } catch (RuntimeException e) {
            if (e instanceof CancellationException) {
                Thread.currentThread().interrupt();
            }
            searches.awaitAll();
            throw inFrame(frame, e);
        }
        int width = frames > 1 && lease.problem().energy() instanceof Concurrent energy ? energy.callsAtOnce() : 1;
        searches.add(width, inTurn -> {
            try (lease) {
                note(new FrameSearch(invocation, job, folder, frame, lease.problem()).run(inTurn));
            } catch (RuntimeException e) {
                throw inFrame(frame, e);
            }
        });
    }

    private void note(Ending ending) {
        if (ending == Ending.CONVERGED) {
            converged.incrementAndGet();
        } else if (ending == Ending.DISCARDED) {
            halt.set(ending);
        } else if (!ending.settled()) {
            halt.compareAndSet(null, ending);
        }
    }

    private RuntimeException inFrame(int frame, RuntimeException e) {
        return frames > 1 && e instanceof InvalidInputException
                ? new InvalidInputException("Frame " + (frame + 1) + ": " + e.getMessage(), e)
                : e;
    }

    private int halted(Ending ending) throws IOException {
        if (ending == Ending.BROKEN_OFF && invocation.cancelled()) {
            invocation.cancel();
        }
        if (folder != null && ending != Ending.DISCARDED) {
            folder.publish();
            String resume =
                    "The last point is saved. To go on: saddle resume " + RunDescriptions.quoted(folder.toString());
            invocation.note(
                    switch (ending) {
                        case STALLED -> "The last point is saved in " + folder + ".";
                        case OUT_OF_STEPS -> resume + " --max-steps N";
                        case OUT_OF_CALLS -> resume + " --max-calls N";
                        default -> resume;
                    });
        }
        return Subcommand.NOT_REACHED;
    }
}
