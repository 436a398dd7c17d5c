package io.saddlery.report;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Units;
import io.saddlery.api.path.Leg;
import io.saddlery.api.path.RoutePoint;
import io.saddlery.api.search.Problem;
import java.awt.Color;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The figures of a route: its energy profile, and for two unknowns its path over the contours. */
record PathFigures(Problem problem, List<RoutePoint> route, PathProfile profile) {
    /** With more frames than this, their dots would hide the line. */
    private static final int MOST_DOTS = 80;

    void addTo(Page page) {
        Energy energy = problem.energy();
        double first = route.get(0).energy();
        page.figure(
                "profile",
                "The energy along the path, from that of its first point.",
                () -> draw(
                        new Chart("distance along the path" + in(Units::lengthUnit), "energy" + in(Units::energyUnit)),
                        Leg.Frame::distance,
                        frame -> frame.energy() - first));
        if (energy.dimension() == 2) {
            ToDoubleFunction<Leg.Frame> x = frame -> frame.position()[0];
            ToDoubleFunction<Leg.Frame> y = frame -> frame.position()[1];
            Window window = Window.around(curve(profile.stops(), x, y), 0.25);
            page.figure(
                    "path",
                    "The path. The contour levels are not evenly spaced.",
                    () -> draw(new Chart("x1", "x2").over(Contours.of(problem, window)), x, y));
        }
    }

    private String in(Function<Units, String> unit) {
        return problem.energy() instanceof Units units ? " (" + unit.apply(units) + ")" : "";
    }

    private Chart draw(Chart chart, ToDoubleFunction<Leg.Frame> x, ToDoubleFunction<Leg.Frame> y) {
        for (PathProfile.Link kind : PathProfile.Link.values()) {
            boolean named = false;
            for (List<PathProfile.Stop> stretch : profile.stretches(kind)) {
                Curve curve = curve(stretch, x, y);
                switch (kind) {
                    case FOLLOWED -> chart.path("", curve, Palette.INK);
                    case SKIPPED -> chart.dashedPath(named ? "" : "not followed", curve, Color.GRAY);
                    case CONFORMER -> chart.dashedPath(named ? "" : "other conformer", curve, Palette.GREEN);
                    case GAP -> chart.dashedPath(named ? "" : "gap", curve, Palette.VERMILION);
                }
                named = true;
            }
        }
        if (profile.stops().size() <= MOST_DOTS) {
            chart.dots("", curve(profile.stops(), x, y), Palette.INK, 1.8);
        }
        return chart.dots("minimum", curve(points(0), x, y), Palette.BLUE, 5)
                .dots("saddle", curve(points(1), x, y), Color.WHITE, 5)
                .markable();
    }

    private List<PathProfile.Stop> points(int index) {
        return profile.stops().stream()
                .filter(stop -> stop.point() >= 0 && route.get(stop.point()).index() == index)
                .toList();
    }

    private static Curve curve(
            List<PathProfile.Stop> stops, ToDoubleFunction<Leg.Frame> x, ToDoubleFunction<Leg.Frame> y) {
        return new Curve(
                stops.stream().map(PathProfile.Stop::frame).mapToDouble(x).toArray(),
                stops.stream().map(PathProfile.Stop::frame).mapToDouble(y).toArray());
    }
}
