package io.saddlery.api.report;

import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;
import java.util.ArrayList;
import java.util.List;

/** Records a search's energy, gradient norm and cost, and for two unknowns its path, in bounded memory. */
public final class SearchTrace implements SearchObserver {
    private final boolean planar;
    private final double[] row;
    private final Trace trace;

    /** An empty trace for a search on this problem. */
    public SearchTrace(Problem problem) {
        planar = problem.energy().dimension() == 2;
        List<String> columns = new ArrayList<>(List.of("energy", "gradientNorm", "gradients", "hessianProducts"));
        if (planar) {
            columns.addAll(List.of("x1", "x2"));
        }
        row = new double[columns.size()];
        trace = new Trace(columns);
    }

    @Override
    public void onStep(SearchProgress progress) {
        Evaluations calls = progress.evaluations();
        row[0] = progress.current().energy();
        row[1] = progress.current().gradientNorm();
        row[2] = (double) calls.gradients();
        row[3] = (double) calls.hessianProducts();
        if (planar) {
            System.arraycopy(progress.position(), 0, row, 4, 2);
        }
        trace.add(progress.steps(), row);
    }

    /** The rows so far; a live view. */
    public Trace trace() {
        return trace;
    }
}
