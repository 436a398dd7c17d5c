package io.saddlery.shell;

import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.SearchSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * All that a {@code find} was asked to do. It is stored once, so that {@code resume} needs none of the input files.
 *
 * @param commandLine as typed, for reports
 * @param frames one problem for each frame of the start
 * @param settings how to search
 * @param optimalStep whether the step is yet to be chosen from the saddle's spectrum
 * @param checkpointSeconds the time between checkpoints, if the user set it
 */
record FindJob(
        String commandLine,
        List<ProblemSpec> frames,
        SearchSettings settings,
        boolean optimalStep,
        OptionalDouble checkpointSeconds) {
    static final String FILE = "find.job";

    void write(RecordWriter out) throws IOException {
        out.text(commandLine);
        out.texts(settings.toMap());
        out.flag(optimalStep);
        out.real(checkpointSeconds.orElse(Double.NaN));
        out.whole(frames.size());
        for (ProblemSpec frame : frames) {
            write(out, frame.request());
            out.reals(frame.start().orElse(new double[0]));
            out.optional(frame.index());
            out.integers(frame.fixed());
            out.optional(frame.sphere());
        }
    }

    static FindJob read(RecordReader in) throws IOException {
        String commandLine = in.text();
        SearchSettings settings = SearchSettings.fromMap(in.texts());
        boolean optimalStep = in.flag();
        double seconds = in.real();
        List<ProblemSpec> frames = new ArrayList<>();
        for (long left = in.whole(); left > 0; left--) {
            EnergyRequest request = readRequest(in);
            Optional<double[]> start = Optional.of(in.reals()).filter(position -> position.length > 0);
            frames.add(new ProblemSpec(request, start, in.optional(), in.integers(), in.optional()));
        }
        return new FindJob(
                commandLine,
                frames,
                settings,
                optimalStep,
                Double.isNaN(seconds) ? OptionalDouble.empty() : OptionalDouble.of(seconds));
    }

    FindJob withSettings(SearchSettings changed) {
        return new FindJob(commandLine, frames, changed, optimalStep, checkpointSeconds);
    }

    private static void write(RecordWriter out, EnergyRequest request) throws IOException {
        out.text(request.name());
        out.texts(request.parameters());
        out.optional(request.dimension());
        out.flag(request.structure().isPresent());
        if (request.structure().isPresent()) {
            Structure atoms = request.structure().get();
            out.whole(atoms.atoms());
            for (String species : atoms.species()) {
                out.text(species);
            }
            out.reals(atoms.positions());
            out.reals(atoms.cell());
            for (boolean periodic : atoms.periodic()) {
                out.flag(periodic);
            }
            out.integers(atoms.fixed());
        }
    }

    private static EnergyRequest readRequest(RecordReader in) throws IOException {
        EnergyRequest request = EnergyRequest.of(in.text());
        for (Map.Entry<String, String> parameter : in.texts().entrySet()) {
            request = request.with(parameter.getKey(), parameter.getValue());
        }
        OptionalInt dimension = in.optional();
        if (!in.flag()) {
            return dimension.isPresent() ? request.withDimension(dimension.getAsInt()) : request;
        }
        List<String> species = new ArrayList<>();
        for (long left = in.whole(); left > 0; left--) {
            species.add(in.text());
        }
        return request.withStructure(new Structure(
                species, in.reals(), in.reals(), new boolean[] {in.flag(), in.flag(), in.flag()}, in.integers()));
    }
}
