package io.saddlery.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** A rectangle of the plane. */
record Window(double left, double right, double bottom, double top) {
    /** The box round some points, wider on each side by this share, and never without area. */
    static Window around(Curve points, double margin) {
        DoubleSummaryStatistics x = Arrays.stream(points.x()).summaryStatistics();
        DoubleSummaryStatistics y = Arrays.stream(points.y()).summaryStatistics();
        double width = extent(x);
        double height = extent(y);
        // Points on a line take their other extent from the line's length.
        double dx = margin * (width > 1e-6 * height ? width : height > 0 ? height : fallback(x));
        double dy = margin * (height > 1e-6 * width ? height : width > 0 ? width : fallback(y));
        return new Window(x.getMin() - dx, x.getMax() + dx, y.getMin() - dy, y.getMax() + dy);
    }

    private static double extent(DoubleSummaryStatistics values) {
        double extent = values.getMax() - values.getMin();
        return extent > 1e-9 * Math.abs(values.getMax()) ? extent : 0;
    }

    private static double fallback(DoubleSummaryStatistics values) {
        return 4 * Math.max(1, 1e-3 * Math.abs(values.getMax()));
    }

    double width() {
        return right - left;
    }

    double height() {
        return top - bottom;
    }
}
