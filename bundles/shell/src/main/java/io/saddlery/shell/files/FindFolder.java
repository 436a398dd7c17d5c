package io.saddlery.shell.files;

import io.saddlery.api.energy.Gridded;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.io.DataFiles;
import io.saddlery.api.report.RunDescription;
import io.saddlery.api.report.Trace;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.RunDescriptions;
import io.saddlery.shell.output.SearchOutput;
import io.saddlery.store.Checkpoint;
import io.saddlery.store.EnergyFingerprint;
import io.saddlery.store.FindJob;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The files of a {@code find}. With several frames, each has a subfolder and the top has their summary. */
public final class FindFolder {
    private static final String RESULT = "result.json";
    private static final String ATOMS = "point.xyz";

    private final Invocation invocation;
    private final ResultFolder folder;
    private FindJob job;
    private boolean jobStored;

    public FindFolder(Invocation invocation, ResultFolder folder, FindJob job, boolean jobStored) {
        this.invocation = invocation;
        this.folder = folder;
        this.job = job;
        this.jobStored = jobStored;
    }

    /** Returns a frame's fingerprint. The first is noted, and a later frame whose energy has changed is refused. */
    public EnergyFingerprint checkEnergy(Problem problem) {
        EnergyFingerprint now = EnergyFingerprint.of(problem);
        if (job.energy().equals(EnergyFingerprint.NONE)) {
            job = job.withEnergy(now.ofAnySize());
        } else {
            job.energy().require(problem, now);
        }
        return now;
    }

    /** Says so and returns true if this search, which could not even evaluate its start, was to replace a result. */
    public boolean keepsEarlierResult(int frame, SearchResult result) {
        boolean onlySearch = job.frames().size() == 1 || (frame == 0 && result.status() != Status.NOT_FINITE);
        return ReportFiles.keepsEarlierResult(invocation, folder, onlySearch && Double.isNaN(result.gradientNorm()));
    }

    public void publish() throws IOException {
        folder.publish();
    }

    public void save(Checkpoint checkpoint) throws IOException {
        storeJob();
        checkpoint.save(folder.path());
        if (checkpoint.holdsProgress()) {
            folder.keepProgress();
        }
    }

    public void writeResult(int frame, Problem problem, SearchResult result, Json json) throws IOException {
        storeJob();
        String prefix = prefix(frame);
        folder.write(prefix + RESULT, json::writeTo);
        DataFiles files = invocation.service(DataFiles.class);
        double[] position = result.position();
        Optional<Structure> atoms = SearchOutput.structure(problem, position);
        if (atoms.isPresent()) {
            folder.write(prefix + ATOMS, out -> files.writeXyz(out, atoms.get(), info(result)));
        }
        int[] shape = problem.energy() instanceof Gridded grid
                ? new int[] {position.length / grid.columns(), grid.columns()}
                : new int[] {position.length};
        folder.write(prefix + "point.npy", out -> files.writeNpy(out, position, shape));
        int index = result.spectrum().map(Spectrum::index).orElse(0);
        if (index > 0) {
            double[] uphill = result.spectrum().orElseThrow().eigenvectors().stream()
                    .limit(index)
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            folder.write(
                    prefix + "directions.npy",
                    out -> files.writeNpy(out, uphill, uphill.length / position.length, position.length));
        }
    }

    public void writeReport(int frame, Problem problem, SearchSettings settings, SearchResult result, Trace trace)
            throws IOException {
        RunDescription run = RunDescriptions.of(job.commandLine(), problem, settings);
        ReportFiles.writeReport(
                invocation, folder, prefix(frame), reports -> reports.search(run, problem, result, trace));
    }

    public void writeSummary(List<Checkpoint.Finished> finished) throws IOException {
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

    /** Prints the result of a frame that an earlier process finished. */
    public void repeat(int frame, Checkpoint.Finished how) throws IOException {
        String name = prefix(frame) + RESULT;
        invocation.storedResult(
                Files.readString(folder.path().resolve(name)),
                how.status() + " earlier: see " + folder.published(name));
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
