package io.saddlery.shell;

import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.SearchState;
import io.saddlery.api.search.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How far a {@link FindJob} has got.
 *
 * @param finished the frames that are done, in order
 * @param underWay the search on the next frame, if it has begun
 */
record Checkpoint(List<Finished> finished, Optional<UnderWay> underWay) {
    static final String FILE = "find.checkpoint";
    static final Checkpoint START = new Checkpoint(List.of(), Optional.empty());

    /** How one frame ended; the rest is in its own result file. */
    record Finished(String status, double energy) {
        boolean converged() {
            return status.equals(Status.CONVERGED.label());
        }
    }

    /** A search between two steps, with the settings in force and its trace so far. */
    record UnderWay(EnergyIdentity energy, SearchSettings settings, SearchState state, double[] trace) {}

    void write(RecordWriter out) throws IOException {
        out.whole(finished.size());
        for (Finished frame : finished) {
            out.text(frame.status());
            out.real(frame.energy());
        }
        out.flag(underWay.isPresent());
        if (underWay.isEmpty()) {
            return;
        }
        UnderWay search = underWay.get();
        search.energy().write(out);
        out.texts(search.settings().toMap());
        out.whole(search.state().steps());
        out.whole(search.state().evaluations().gradients());
        out.whole(search.state().evaluations().hessianProducts());
        out.whole(search.state().arrays().size());
        for (Map.Entry<String, double[]> array : search.state().arrays().entrySet()) {
            out.text(array.getKey());
            out.reals(array.getValue());
        }
        out.reals(search.trace());
    }

    static Checkpoint read(RecordReader in) throws IOException {
        List<Finished> finished = new ArrayList<>();
        for (long left = in.whole(); left > 0; left--) {
            finished.add(new Finished(in.text(), in.real()));
        }
        if (!in.flag()) {
            return new Checkpoint(finished, Optional.empty());
        }
        EnergyIdentity energy = EnergyIdentity.read(in);
        SearchSettings settings = SearchSettings.fromMap(in.texts());
        long steps = in.whole();
        Evaluations calls = new Evaluations(in.whole(), in.whole());
        Map<String, double[]> arrays = new LinkedHashMap<>();
        for (long left = in.whole(); left > 0; left--) {
            arrays.put(in.text(), in.reals());
        }
        return new Checkpoint(
                finished,
                Optional.of(new UnderWay(energy, settings, new SearchState(steps, calls, arrays), in.reals())));
    }
}
