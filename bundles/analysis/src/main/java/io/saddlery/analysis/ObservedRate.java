package io.saddlery.analysis;

import io.saddlery.api.report.Trace;
import java.util.Arrays;
import java.util.OptionalDouble;

/** Fits a line to the logarithm of the distance, late in a run, when the faster modes have died out. */
final class ObservedRate {
    private static final double ABOVE_FLOOR = 30;
    private static final double WINDOW = 0.1;
    private static final int LEAST_ROWS = 3;

    private ObservedRate() {}

    static OptionalDouble of(Trace trace, double floor) {
        long[] steps = trace.steps();
        double[] distances = trace.column(RunMonitor.DISTANCE);
        int end = 0;
        while (end < steps.length && distances[end] > ABOVE_FLOOR * floor && Double.isFinite(distances[end])) {
            end++;
        }
        if (end < 2) {
            return OptionalDouble.empty();
        }
        int first = Math.max(0, end - LEAST_ROWS);
        while (first > 0 && (double) steps[first - 1] >= (1 - WINDOW) * (double) steps[end - 1]) {
            first--;
        }
        double mean = Arrays.stream(steps, first, end).average().orElseThrow();
        double covariance = 0;
        double variance = 0;
        for (int i = first; i < end; i++) {
            double offset = (double) steps[i] - mean;
            covariance += offset * Math.log(distances[i] / distances[first]);
            variance += offset * offset;
        }
        return OptionalDouble.of(Math.exp(covariance / variance));
    }
}
