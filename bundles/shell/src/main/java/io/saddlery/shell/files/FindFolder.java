package io.saddlery.shell.files;

import io.saddlery.api.analysis.Frequencies;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.io.DataFiles;
import io.saddlery.api.io.ProblemAtoms;
import io.saddlery.api.report.RunDescription;
import io.saddlery.api.report.Trace;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.RunDescriptions;
import io.saddlery.store.Checkpoint;
import io.saddlery.store.EnergyFingerprint;
import io.saddlery.store.FindJob;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The files of a {@code find}. With several frames, each has a subfolder and the top has their summary. Thread-safe. */
public final class FindFolder {
    private static final String RESULT = "result.json";
    private static final String ATOMS = "point.xyz";

    private final Invocation invocation;
    private final ResultFolder folder;
    private FindJob job;
    private boolean jobStored;
    private Checkpoint checkpoint;

    public FindFolder(
            Invocation invocation, ResultFolder folder, FindJob job, boolean jobStored, Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
        this.invocation = invocation;
        this.folder = folder;
        this.job = job;
        this.jobStored = jobStored;
    }

    /** Returns a frame's fingerprint. The first is noted, and a later frame whose energy has changed is refused. */
    public synchronized EnergyFingerprint checkEnergy(Problem problem) {
        EnergyFingerprint now = EnergyFingerprint.of(problem);
        if (job.energy().equals(EnergyFingerprint.NONE)) {
            job = job.withEnergy(now.ofAnySize());
        } else {
            job.energy().require(problem, now);
        }
        return now;
    }

    /** Says so and returns true if this search, which could not even evaluate its start, was to replace a result. */
    public synchronized boolean keepsEarlierResult(int frame, SearchResult result) {
        boolean onlySearch = job.frames().size() == 1 || (frame == 0 && result.status() != Status.NOT_FINITE);
        return ReportFiles.keepsEarlierResult(invocation, folder, onlySearch && Double.isNaN(result.gradientNorm()));
    }

    public void publish() throws IOException {
        folder.publish();
    }

    public synchronized Optional<Checkpoint.Finished> finished(int frame) {
        return Optional.ofNullable(checkpoint.finished().get(frame));
    }

    public synchronized Optional<Checkpoint.UnderWay> underWay(int frame) {
        return Optional.ofNullable(checkpoint.underWay().get(frame));
    }

    public synchronized void save(int frame, Checkpoint.UnderWay search) throws IOException {
        Checkpoint next = checkpoint.with(frame, search);
        // Only another frame would store this search again, and its state may be very large.
        checkpoint = job.frames().size() > 1 ? next : Checkpoint.START;
        store(next);
    }

    public synchronized void save(int frame, Checkpoint.Finished how) throws IOException {
        checkpoint = checkpoint.with(frame, how);
        store(checkpoint);
    }

    private void store(Checkpoint next) throws IOException {
        storeJob();
        next.save(folder.path());
        if (next.holdsProgress()) {
            folder.keepProgress();
        }
    }

    public synchronized void writeResult(int frame, Problem problem, SearchResult result, Json json)
            throws IOException {
        storeJob();
        String prefix = prefix(frame);
        folder.write(prefix + RESULT, json::writeTo);
        DataFiles files = invocation.service(DataFiles.class);
        double[] position = result.position();
        Optional<Structure> atoms = ProblemAtoms.at(problem, position);
        if (atoms.isPresent()) {
            folder.write(prefix + ATOMS, out -> files.writeXyz(out, atoms.get(), info(result)));
        }
        int[] shape = PointShape.of(problem.energy()).toArray();
        folder.write(prefix + "point.npy", out -> files.writeNpy(out, position, shape));
        double[] uphill =
                unstableModes(result).stream().flatMapToDouble(Arrays::stream).toArray();
        if (uphill.length > 0) {
            folder.write(
                    prefix + "directions.npy",
                    out -> files.writeNpy(out, uphill, uphill.length / position.length, position.length));
        }
    }

    private static List<double[]> unstableModes(SearchResult result) {
        return result.spectrum()
                .map(known -> known.eigenvectors().stream().limit(known.index()).toList())
                .orElse(List.of());
    }

    /** For atoms, writes the search's trajectory and the animations of the unstable modes. */
    public synchronized void writeMovies(int frame, Problem problem, SearchResult result, Trajectory trajectory)
            throws IOException {
        Optional<Structure> atoms = ProblemAtoms.at(problem, result.position());
        if (atoms.isPresent()) {
            DataFiles files = invocation.service(DataFiles.class);
            folder.write(prefix(frame) + "trajectory.xyz", out -> trajectory.write(files, out, result));
            ModeAnimations.write(files, folder, prefix(frame), atoms.get(), unstableModes(result));
        }
    }

    public synchronized void writeReport(
            int frame,
            Problem problem,
            SearchSettings settings,
            SearchResult result,
            Trace trace,
            Optional<Frequencies> frequencies)
            throws IOException {
        RunDescription run = RunDescriptions.of(job.commandLine(), problem, settings);
        ReportFiles.writeReport(
                invocation,
                folder,
                prefix(frame),
                reports -> frequencies.isPresent()
                        ? reports.search(run, problem, result, trace, frequencies.get())
                        : reports.search(run, problem, result, trace));
    }

    /** For when every frame has finished. */
    public synchronized void writeSummary() throws IOException {
        Collection<Checkpoint.Finished> finished = new TreeMap<>(checkpoint.finished()).values();
        List<Json> frames = new ArrayList<>();
        for (Checkpoint.Finished frame : finished) {
            frames.add(new Json()
                    .put("frame", frames.size() + 1)
                    .put("status", frame.status())
                    .put("energy", frame.energy())
                    .put("result", prefix(frames.size()) + RESULT));
        }
        folder.write(RESULT, Json.result().put("frames", frames)::writeTo);
        folder.write("points.xyz", out -> {
            for (int frame = 0; frame < finished.size(); frame++) {
                Files.copy(folder.path().resolve(prefix(frame) + ATOMS), out);
            }
        });
    }

    /** What prints the result of a frame that an earlier process finished. */
    public synchronized Runnable repetition(int frame, Checkpoint.Finished how) throws IOException {
        String name = prefix(frame) + RESULT;
        String json = Files.readString(folder.path().resolve(name));
        return () -> invocation.storedResult(json, how.status() + " earlier: see " + folder.published(name));
    }

    @Override
    public String toString() {
        return folder.toString();
    }

    /** Put off until the search has accepted its input, so that a refused command leaves the folder as it was. */
    private void storeJob() throws IOException {
        if (!jobStored) {
            job.save(folder.path());
            jobStored = true;
        }
    }

    private String prefix(int frame) {
        return job.frames().size() == 1 ? "" : String.format(Locale.ROOT, "frame-%04d/", frame + 1);
    }

    private static Map<String, String> info(SearchResult result) {
        Map<String, String> info = new LinkedHashMap<>();
        if (Double.isFinite(result.energy())) {
            info.put("energy", Double.toString(result.energy()));
        }
        info.put("status", result.status().label());
        result.spectrum().ifPresent(spectrum -> info.put("index", Integer.toString(spectrum.index())));
        return info;
    }
}
