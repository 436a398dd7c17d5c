package io.saddlery.report;

import io.saddlery.api.report.Trace;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Points to draw. */
record Curve(double[] x, double[] y) {
    private static final int BUCKETS = 400;

    static Curve of(Trace trace, String column) {
        return new Curve(Arrays.stream(trace.steps()).asDoubleStream().toArray(), trace.column(column));
    }

    static Curve point(double x, double y) {
        return new Curve(new double[] {x}, new double[] {y});
    }

    Curve mapY(DoubleUnaryOperator function) {
        return new Curve(x, Arrays.stream(y).map(function).toArray());
    }

    Curve finite() {
        return pick(IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(x[i]) && Double.isFinite(y[i]))
                .toArray());
    }

    boolean isEmpty() {
        return x.length == 0;
    }

    /** For ascending x: the ends, and the lowest and highest point of each narrow strip, so that no spike is lost. */
    Curve thinned() {
        if (x.length <= 2 * BUCKETS) {
            return this;
        }
        double strip = (x[x.length - 1] - x[0]) / BUCKETS;
        IntStream.Builder kept = IntStream.builder().add(0).add(x.length - 1);
        int end = 0;
        while (end < x.length) {
            int first = end;
            int low = first;
            int high = first;
            for (; end < x.length && x[end] <= x[first] + strip; end++) {
                low = y[end] < y[low] ? end : low;
                high = y[end] > y[high] ? end : high;
            }
            kept.add(low).add(high);
        }
        return pick(kept.build().sorted().distinct().toArray());
    }

    /** For a path in the plane: its first points, its last, and between them those at least this far apart. */
    Curve spaced(double dx, double dy, int most) {
        IntStream.Builder kept = IntStream.builder();
        int last = 0;
        int count = 0;
        for (int i = 0; i < x.length; i++) {
            boolean moved = Math.abs(x[i] - x[last]) > dx || Math.abs(y[i] - y[last]) > dy;
            if (i == 0 || i == x.length - 1 || (moved && count++ < most)) {
                kept.add(i);
                last = i;
            }
        }
        return pick(kept.build().toArray());
    }

    Curve first(int count) {
        return pick(IntStream.range(0, count).toArray());
    }

    private Curve pick(int[] rows) {
        return new Curve(
                Arrays.stream(rows).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(rows).mapToDouble(i -> y[i]).toArray());
    }
}
