package io.saddlery.shell.output;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Units;
import io.saddlery.api.path.Leg;
import io.saddlery.api.path.PathGoal;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.path.RoutePoint;
import java.util.ArrayList;
import java.util.List;

/** The result of a descent or a connection as text. Points are counted from 1, as in its message. */
public final class PathText {
    /** Longer positions would not fit in a row. */
    private static final int MOST_COORDINATES = 3;

    private PathText() {}

    public static String of(Energy energy, PathGoal goal, PathResult result) {
        TextBlock text = new TextBlock(heading(energy, goal, result));
        if (!result.route().isEmpty()) {
            text.line("\n" + TextBlock.table(points(energy, result.route())) + "\n");
        }
        if (!result.legs().isEmpty()) {
            text.line(TextBlock.table(legs(energy, result)) + "\n");
        }
        return text.row("search", SearchOutput.cost(result.search()))
                .row("verification", SearchOutput.cost(result.verification()))
                .row("descent", SearchOutput.cost(result.descent()))
                .row(
                        "in all",
                        TextBlock.count(calls(result), "call") + ", " + TextBlock.number(result.seconds(), 2) + " s")
                .line(result.complete() ? result.message() : "")
                .toString();
    }

    /** The gradients and products of every kind. */
    private static long calls(PathResult result) {
        return result.search().total()
                + result.verification().total()
                + result.descent().total();
    }

    private static String heading(Energy energy, PathGoal goal, PathResult result) {
        long saddles =
                result.route().stream().filter(point -> point.index() > 0).count();
        if (goal.to().isEmpty()) {
            return result.ending().label() + ": "
                    + (saddles == 0
                            ? "no verified saddle"
                            : "a minimum on " + (result.route().size() - saddles) + " of the saddle's 2 sides");
        }
        return result.complete()
                ? "connected: over " + TextBlock.count(saddles, "saddle") + ", with a barrier of "
                        + TextBlock.number(result.barrier(), 7) + Units.suffix(energy, Units::energyUnit)
                : result.ending().label() + ": not connected, with " + TextBlock.count(saddles, "saddle") + " so far";
    }

    private static List<List<String>> points(Energy energy, List<RoutePoint> route) {
        boolean placed = energy.dimension() <= MOST_COORDINATES;
        String unit = energy instanceof Units units ? " (" + units.energyUnit() + ")" : "";
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "point",
                "energy" + unit,
                "above point 1",
                "barrier forward",
                "barrier back",
                placed ? "position" : ""));
        for (int i = 0; i < route.size(); i++) {
            RoutePoint point = route.get(i);
            rows.add(List.of(
                    (i + 1) + (point.index() == 0 ? " minimum" : " saddle") + (point.verified() ? "" : ", unverified"),
                    TextBlock.number(point.energy(), 10),
                    above(route, i, 0),
                    point.index() == 0 ? "" : above(route, i, i - 1),
                    point.index() == 0 ? "" : above(route, i, i + 1),
                    placed ? TextBlock.vector(point.position(), 6) : ""));
        }
        return rows;
    }

    private static String above(List<RoutePoint> route, int point, int other) {
        return other < 0 || other == route.size()
                ? ""
                : TextBlock.number(route.get(point).energy() - route.get(other).energy(), 7);
    }

    private static List<List<String>> legs(Energy energy, PathResult result) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("leg", result.massWeighted() ? "descent (mass-weighted)" : "descent", "arrival"));
        for (int i = 0; i < result.legs().size(); i++) {
            Leg leg = result.legs().get(i);
            String ends =
                    result.route().get(i + 1).index() > 0 ? (i + 2) + " to " + (i + 1) : (i + 1) + " to " + (i + 2);
            rows.add(
                    leg.descent() == Leg.Descent.NONE
                            ? List.of(ends, "GAP: no path is known", "")
                            : List.of(ends, leg.descent().label(), arrival(energy, leg)));
        }
        return rows;
    }

    private static String arrival(Energy energy, Leg leg) {
        return leg.arrival().label()
                + (leg.arrival() == Leg.Arrival.CONVERGED
                        ? ""
                        : ", " + TextBlock.number(Math.abs(leg.energyAbove()), 3)
                                + Units.suffix(energy, Units::energyUnit)
                                + (leg.energyAbove() < 0 ? " below" : " above") + " the minimum");
    }
}
