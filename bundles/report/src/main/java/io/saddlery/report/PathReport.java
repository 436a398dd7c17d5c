package io.saddlery.report;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Units;
import io.saddlery.api.path.Leg;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.path.RoutePoint;
import io.saddlery.api.report.RunDescription;
import io.saddlery.api.search.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The report of a descent or a connection. */
final class PathReport {
    private PathReport() {}

    static Map<String, String> of(RunDescription run, Problem problem, PathResult result) {
        Energy energy = problem.energy();
        List<RoutePoint> route = result.route();
        Page page = new Page(run, "Path")
                .verdict(
                        result.complete(),
                        result.ending().label() + (result.message().isEmpty() ? "" : ": " + result.message()));
        String unit = Units.suffix(energy, Units::energyUnit);
        if (result.complete()) {
            double first = route.get(0).energy();
            double change = route.get(route.size() - 1).energy() - first;
            page.tiles(
                    "barrier forward",
                    Markup.number(result.barrier(), 6) + unit,
                    "barrier back",
                    Markup.number(result.barrier() - change, 6) + unit,
                    "saddles",
                    Markup.count(route.size() / 2),
                    "gradients and products",
                    Markup.count(result.search().total()
                            + result.verification().total()
                            + result.descent().total()));
        }
        if (!result.legs().isEmpty()) {
            PathProfile profile = PathProfile.of(result);
            new PathFigures(problem, route, profile).addTo(page);
            new PathSlider(problem, route, profile.stops()).addTo(page);
            page.file("profile.csv", profile.csv(route));
        }
        if (!route.isEmpty()) {
            addPoints(page, energy, route);
        }
        if (!result.legs().isEmpty()) {
            addLegs(page, result, unit);
        }
        return page.heading("Cost")
                .facts(
                        "search", SearchReport.cost(result.search()),
                        "verification", SearchReport.cost(result.verification()),
                        "descent", SearchReport.cost(result.descent()),
                        "time", Markup.number(result.seconds(), 2) + " s")
                .finish();
    }

    static String name(List<RoutePoint> route, int point) {
        return (route.get(point).index() == 0 ? "minimum " : "saddle ") + (point + 1);
    }

    private static void addPoints(Page page, Energy energy, List<RoutePoint> route) {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < route.size(); i++) {
            RoutePoint point = route.get(i);
            rows.add(List.of(
                    name(route, i) + (point.verified() ? "" : ", unverified"),
                    Markup.number(point.energy(), 10),
                    barrier(route, i, i - 1),
                    barrier(route, i, i + 1),
                    Markup.number(point.gradientNorm(), 2),
                    Markup.count(point.zeroModes())));
        }
        page.heading("The route")
                .paragraph(
                        energy instanceof Units units
                                ? "Energies are in " + units.energyUnit() + ", and gradients in " + units.forceUnit()
                                        + "."
                                : "")
                .table(
                        List.of("point", "energy", "barrier forward", "barrier back", "gradient norm", "zero modes"),
                        rows);
    }

    private static String barrier(List<RoutePoint> route, int saddle, int minimum) {
        return route.get(saddle).index() == 0 || minimum < 0 || minimum == route.size()
                ? ""
                : Markup.number(route.get(saddle).energy() - route.get(minimum).energy(), 7);
    }

    private static void addLegs(Page page, PathResult result, String unit) {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < result.legs().size(); i++) {
            Leg leg = result.legs().get(i);
            String ends = name(result.route(), i) + " \u2013 " + name(result.route(), i + 1);
            rows.add(
                    leg.descent() == Leg.Descent.NONE
                            ? List.of(ends, "gap: no path is known", "", "")
                            : List.of(
                                    ends,
                                    leg.descent().label(),
                                    leg.arrival().label(),
                                    Markup.number(leg.energyAbove(), 3) + unit));
        }
        page.heading("The legs")
                .paragraph(result.massWeighted() ? "The descents are mass-weighted." : "")
                .table(List.of("between", "descent", "arrival", "ended above the minimum by"), rows);
    }
}
