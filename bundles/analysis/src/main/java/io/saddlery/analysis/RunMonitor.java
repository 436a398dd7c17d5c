package io.saddlery.analysis;

import io.saddlery.api.analysis.RateBound;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.report.Trace;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Watches Algorithm 1: the distance at every step, and alpha at steps that lie ever further apart. */
final class RunMonitor implements SearchObserver {
    static final String DISTANCE = "distance";

    private final Trace trace;
    private final double[] row;
    private final ToDoubleFunction<double[]> distance;
    private final @Nullable Check check;
    private long nextMeasurement;
    private boolean inside;
    private int measurements;

    /**
     * What is needed to check the bound.
     *
     * @param sine measures alpha
     * @param spacing the steps between two measurements, as a share of the steps so far
     * @param radius the bound's radius for exact directions; alpha is also measured on entering it
     */
    record Check(RunLog log, ToDoubleFunction<SearchProgress> sine, double spacing, double radius) {}

    RunMonitor(Problem problem, ToDoubleFunction<double[]> distance, @Nullable Check check) {
        this.distance = distance;
        this.check = check;
        List<String> columns = new ArrayList<>(List.of(DISTANCE, "bound", "alpha", "energy", "gradientNorm"));
        if (problem.energy().dimension() == 2) {
            columns.addAll(List.of("x1", "x2"));
        }
        trace = new Trace(columns);
        row = new double[columns.size()];
        Arrays.fill(row, Double.NaN);
    }

    @Override
    public void onStep(SearchProgress progress) {
        row[0] = distance.applyAsDouble(progress.current().position());
        if (check != null) {
            row[2] = sineIfDue(check, progress, row[0]);
            check.log().add(progress.steps(), row[0], row[2]);
        }
        row[3] = progress.current().energy();
        row[4] = progress.current().gradientNorm();
        if (row.length > 5) {
            System.arraycopy(progress.position(), 0, row, 5, 2);
        }
        trace.add(progress.steps(), row);
    }

    private double sineIfDue(Check plan, SearchProgress progress, double now) {
        long step = progress.steps();
        boolean entering = !inside && now < plan.radius();
        inside |= entering;
        if (step < nextMeasurement && !entering) {
            return Double.NaN;
        }
        // Gaps of 1, 10, 100, ... fall on the rows that the trace keeps of a long run.
        long gap = 1 + (long) (plan.spacing() * (double) step);
        long unit = (long) Math.pow(10, Math.floor(Math.log10((double) gap)));
        nextMeasurement = (step + gap) / unit * unit;
        measurements++;
        return plan.sine().applyAsDouble(progress);
    }

    int measurements() {
        return measurements;
    }

    Trace trace() {
        return trace;
    }

    /** The trace with its column for the bound filled in. */
    Trace trace(RateBound bound, RateResult.Coverage coverage) {
        Trace filled = new Trace(trace.columns());
        List<double[]> columns = trace.columns().stream().map(trace::column).toList();
        long[] steps = trace.steps();
        for (int i = 0; i < steps.length; i++) {
            for (int j = 0; j < row.length; j++) {
                row[j] = columns.get(j)[i];
            }
            row[1] = steps[i] < coverage.fromStep()
                    ? Double.NaN
                    : bound.after(steps[i] - coverage.fromStep(), coverage.distance());
            filled.add(steps[i], row);
        }
        return filled;
    }
}
