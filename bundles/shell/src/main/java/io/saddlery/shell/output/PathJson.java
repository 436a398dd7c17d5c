package io.saddlery.shell.output;

import io.saddlery.api.path.Leg;
import io.saddlery.api.path.PathGoal;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.path.RoutePoint;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The result of a descent or a connection as JSON. */
public final class PathJson {
    private PathJson() {}

    public static Json of(Problem problem, PathGoal goal, SearchSettings settings, PathResult result) {
        Json json = goal.to().isPresent()
                ? connection(result).put("keepOrder", goal.keepsOrder()).put("verifyEnds", goal.verifiesEnds())
                : descent(result);
        json.put("legs", result.legs().stream().map(PathJson::leg).toList())
                .put("ending", result.ending().label())
                .put("message", result.message())
                .put(
                        "verified",
                        !result.route().isEmpty() && result.route().stream().allMatch(RoutePoint::verified))
                .put("massWeighted", result.massWeighted())
                .put(
                        "evaluations",
                        new Json()
                                .put("search", SearchOutput.json(result.search()))
                                .put("verification", SearchOutput.json(result.verification()))
                                .put("descent", SearchOutput.json(result.descent())))
                .put("seconds", result.seconds())
                .put("seed", settings.seed())
                .put("settings", settings.toMap());
        SearchOutput.putProblem(json, problem, problem.start());
        return SearchOutput.putGridAndUnits(json, problem.energy());
    }

    private static Json connection(PathResult result) {
        return Json.result()
                .put("connected", result.complete())
                .put("route", result.route().stream().map(PathJson::point).toList())
                .put("barrier", result.barrier())
                .put(
                        "gaps",
                        IntStream.range(0, result.legs().size())
                                .filter(i -> result.legs().get(i).descent() == Leg.Descent.NONE)
                                .mapToObj(i -> new Json().put("from", i).put("to", i + 1))
                                .toList());
    }

    private static Json descent(PathResult result) {
        Optional<RoutePoint> saddle =
                result.route().stream().filter(point -> point.index() > 0).findFirst();
        List<RoutePoint> minima =
                result.route().stream().filter(point -> point.index() == 0).toList();
        double top = saddle.map(RoutePoint::energy).orElse(Double.NaN);
        Json json = Json.result().put("complete", result.complete());
        saddle.ifPresentOrElse(point -> json.put("saddle", point(point)), () -> json.putNull("saddle"));
        return json.put("minima", minima.stream().map(PathJson::point).toList())
                .put(
                        "barriers",
                        minima.stream()
                                .mapToDouble(minimum -> top - minimum.energy())
                                .toArray());
    }

    private static Json point(RoutePoint point) {
        return new Json()
                .put("index", point.index())
                .put("zeroModes", point.zeroModes())
                .put("energy", point.energy())
                .put("gradientNorm", point.gradientNorm())
                .put("verified", point.verified())
                .put("position", point.position());
    }

    private static Json leg(Leg leg) {
        return new Json()
                .put("descent", leg.descent().label())
                .put("arrival", leg.arrival().label())
                .put("energyAbove", leg.energyAbove());
    }
}
