package io.saddlery.report;

import io.saddlery.api.report.Trace;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.Status;
import java.awt.Color;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The figures that several reports share. */
final class Figures {
    static final String DISTANCE = "distance to the saddle";

    private static final int MOST_EIGENVALUES = 400;
    private static final int MOST_PATH_POINTS = 3_000;
    private static final int MOST_PATH_DOTS = 80;

    private Figures() {}

    static Chart gradientNorm(Trace trace) {
        return Chart.bySteps("gradient norm")
                .logarithmic()
                .line("", Curve.of(trace, "gradientNorm"), Palette.BLUE, 1.8);
    }

    static Chart spectrum(double[] eigenvalues, double threshold) {
        double[] shown = Arrays.copyOf(eigenvalues, Math.min(eigenvalues.length, MOST_EIGENVALUES));
        Curve all = new Curve(
                IntStream.rangeClosed(1, shown.length).asDoubleStream().toArray(), shown);
        double radius = shown.length > 60 ? 2 : 4.5;
        return new Chart("number", "eigenvalue")
                .wholeNumbers()
                .level(0)
                .dots("negative", all.mapY(value -> value < -threshold ? value : Double.NaN), Palette.VERMILION, radius)
                .dots(
                        "zero",
                        all.mapY(value -> Math.abs(value) <= threshold ? value : Double.NaN),
                        Palette.GREEN,
                        radius)
                .dots("positive", all.mapY(value -> value > threshold ? value : Double.NaN), Palette.BLUE, radius);
    }

    /** Adds the path over contours, if the problem has two unknowns. */
    static void addPath(Page page, Problem problem, Trace trace, Status status) {
        Curve path = trace.columns().contains("x1")
                ? new Curve(trace.column("x1"), trace.column("x2")).finite()
                : new Curve(new double[0], new double[0]);
        if (path.isEmpty()) {
            return;
        }
        Window window = Window.around(status == Status.DIVERGED ? beforeRunaway(path) : path, 0.4);
        if (!Double.isFinite(window.width() + window.height())) {
            return;
        }
        Curve drawn = path.spaced(window.width() / 1000, window.height() / 1000, MOST_PATH_POINTS);
        int last = path.x().length - 1;
        page.figure(
                "path",
                "The path of the search. The contour levels are not evenly spaced.",
                () -> new Chart("x1", "x2")
                        .over(Contours.of(problem, window))
                        .path("path", drawn, Palette.INK)
                        .dots(
                                "",
                                drawn.first(drawn.x().length <= MOST_PATH_DOTS ? drawn.x().length : 0),
                                Palette.INK,
                                1.8)
                        .dots("start", path.first(1), Color.WHITE, 5)
                        .dots("end", Curve.point(path.x()[last], path.y()[last]), Palette.VERMILION, 5));
    }

    /** The part of a diverging path that stays within ten times its median distance from the start. */
    private static Curve beforeRunaway(Curve path) {
        double[] away = IntStream.range(0, path.x().length)
                .mapToDouble(i -> Math.hypot(path.x()[i] - path.x()[0], path.y()[i] - path.y()[0]))
                .toArray();
        double median = Arrays.stream(away).sorted().toArray()[away.length / 2];
        return path.first((int) Arrays.stream(away)
                .takeWhile(distance -> distance <= 10 * median)
                .count());
    }
}
