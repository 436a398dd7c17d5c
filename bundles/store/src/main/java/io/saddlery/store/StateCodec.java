package io.saddlery.store;

import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.SearchState;
import java.util.LinkedHashMap;
import java.util.Map;

/** The layout of a {@link SearchState} in every checkpoint. */
final class StateCodec {
    private StateCodec() {}

    static void write(Encoder out, SearchState state) {
        out.whole(state.steps());
        out.whole(state.evaluations().gradients()).whole(state.evaluations().hessianProducts());
        out.whole(state.arrays().size());
        state.arrays().forEach((name, values) -> out.text(name).reals(values));
    }

    static SearchState read(Decoder in) {
        long steps = in.whole();
        Evaluations evaluations = new Evaluations(in.whole(), in.whole());
        Map<String, double[]> arrays = new LinkedHashMap<>();
        for (long left = in.whole(); left > 0; left--) {
            arrays.put(in.text(), in.reals());
        }
        return new SearchState(steps, evaluations, arrays);
    }
}
