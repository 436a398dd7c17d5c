package io.saddlery.shell.output;

import io.saddlery.api.energy.Units;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.landscape.Edge;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.LandscapeDetails;
import io.saddlery.api.landscape.StationaryPoint;
import io.saddlery.api.landscape.Transition;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A landscape as JSON and as text. */
public final class LandscapeOutput {
    private static final int MOST_ROWS = 30;
    private static final int MOST_COORDINATES = 6;

    private LandscapeOutput() {}

    public static Json json(Exploration exploration, Landscape landscape) {
        Problem problem = exploration.problem();
        SearchSettings settings = exploration.searchSettings();
        Json json = Json.result()
                .put("finished", landscape.finished())
                .put("ending", landscape.ending().label())
                .put("message", landscape.message())
                .put("searches", landscape.searches())
                .put("evaluations", SearchOutput.json(landscape.evaluations()))
                .put("seconds", landscape.seconds())
                .put("completeness", json(landscape.details()))
                .put("wantedIndex", problem.index())
                .put("seed", settings.seed());
        problem.request()
                .ifPresent(request -> json.put(
                        "problem", new Json().put("name", request.name()).put("parameters", request.parameters())));
        return SearchOutput.putGridAndUnits(json, problem.energy())
                .put(
                        "points",
                        landscape.points().stream()
                                .map(point -> json(problem, point))
                                .toList())
                .put(
                        "edges",
                        landscape.edges().stream()
                                .map(edge -> new Json().put("from", edge.from()).put("to", edge.to()))
                                .toList())
                .put(
                        "transitions",
                        landscape.transitions().stream()
                                .map(LandscapeOutput::json)
                                .toList());
    }

    private static Json json(Problem problem, StationaryPoint point) {
        double sign = problem.energy() instanceof VectorField ? -1 : 1;
        return new Json()
                .put("id", point.id())
                .put("index", point.index())
                .put("zeroModes", point.zeroModes())
                .put("energy", point.energy())
                .put("gradientNorm", point.gradientNorm())
                .put("position", point.position())
                .put(
                        "eigenvalues",
                        Arrays.stream(point.eigenvalues())
                                .map(value -> sign * value)
                                .toArray());
    }

    private static Json json(LandscapeDetails details) {
        Json json = new Json().put("foundOnce", details.foundOnce()).put("foundTwice", details.foundTwice());
        details.missingPoints().ifPresent(missing -> json.put("missingPoints", missing));
        return json;
    }

    private static Json json(Transition transition) {
        return new Json()
                .put("saddle", transition.saddle())
                .put(
                        "minima",
                        transition.sides().stream()
                                .mapToInt(Transition.Side::minimum)
                                .toArray())
                .put(
                        "barriers",
                        transition.sides().stream()
                                .mapToDouble(Transition.Side::barrier)
                                .toArray());
    }

    public static String text(Problem problem, Landscape landscape) {
        List<StationaryPoint> points = landscape.points();
        TextBlock text = new TextBlock(TextBlock.count(points.size(), "point") + " and "
                + TextBlock.count(landscape.edges().size(), "edge"));
        Map<Integer, Long> byIndex = points.stream()
                .collect(Collectors.groupingBy(StationaryPoint::index, TreeMap::new, Collectors.counting()));
        byIndex.forEach((index, count) -> text.row("index " + index, TextBlock.count(count, "point")));
        text.row(
                "cost",
                landscape.searches() + (landscape.searches() == 1 ? " search, " : " searches, ")
                        + TextBlock.count(landscape.evaluations().gradients(), "gradient") + ", "
                        + TextBlock.count(landscape.evaluations().hessianProducts(), "Hessian product") + ", "
                        + TextBlock.number(landscape.seconds(), 2) + " s");
        if (!points.isEmpty()) {
            text.row("completeness", completeness(landscape.details()));
            text.line(table(problem, landscape));
        }
        return text.line(
                        landscape.finished()
                                ? landscape.message()
                                : "Not finished: " + landscape.ending().label())
                .toString();
    }

    private static String completeness(LandscapeDetails details) {
        OptionalInt missing = details.missingPoints();
        return TextBlock.count(details.foundOnce(), "point") + " found only once; "
                + (missing.isPresent()
                        ? "a low estimate of those missing is " + missing.getAsInt()
                        : "too early to say how many are missing");
    }

    private static String table(Problem problem, Landscape landscape) {
        Map<Integer, String> children = new HashMap<>();
        for (Edge edge : landscape.edges()) {
            children.merge(edge.from(), Integer.toString(edge.to()), (a, b) -> a + ", " + b);
        }
        for (Transition transition : landscape.transitions()) {
            children.put(
                    transition.saddle(),
                    transition.sides().stream().map(LandscapeOutput::side).collect(Collectors.joining(", ")));
        }
        boolean small = problem.start().length <= MOST_COORDINATES;
        List<List<String>> rows = new ArrayList<>();
        String energy = problem.energy() instanceof Units units ? "energy in " + units.energyUnit() : "energy";
        rows.add(List.of("id", "index", energy, small ? "position" : "zero modes", "leads to"));
        landscape.points().stream()
                .sorted(Comparator.comparingInt(StationaryPoint::index).thenComparingDouble(StationaryPoint::energy))
                .limit(MOST_ROWS)
                .forEach(point -> rows.add(List.of(
                        Integer.toString(point.id()),
                        Integer.toString(point.index()),
                        Double.isNaN(point.energy()) ? "-" : TextBlock.number(point.energy(), 10),
                        small ? position(point) : Integer.toString(point.zeroModes()),
                        children.getOrDefault(point.id(), ""))));
        int hidden = landscape.points().size() - MOST_ROWS;
        return "\n" + TextBlock.table(rows)
                + (hidden > 0 ? "\n  ... and " + hidden + " more; --json and --out give all" : "") + "\n";
    }

    /** Rounded against the largest coordinate, so that what is left of a zero reads as 0. */
    private static String position(StationaryPoint point) {
        double largest = Arrays.stream(point.position()).map(Math::abs).max().orElse(0);
        return TextBlock.vector(
                Arrays.stream(point.position())
                        .map(x -> Math.abs(x) < 1e-7 * largest ? 0 : x)
                        .toArray(),
                7);
    }

    private static String side(Transition.Side side) {
        return side.minimum()
                + (Double.isNaN(side.barrier()) ? "" : " (barrier " + TextBlock.number(side.barrier(), 7) + ")");
    }
}
