package io.saddlery.report;

import io.saddlery.api.landscape.Ending;
import io.saddlery.api.path.Leg;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.path.RoutePoint;
import io.saddlery.api.search.Evaluations;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Routes along given curves, so that a test can have any kind of leg. */
final class Routes {
    record Place(int index, int zeroModes, double energy, double gradientNorm, double[] position, boolean verified)
            implements RoutePoint {}

    record Shot(double distance, double energy, double[] position) implements Leg.Frame {}

    record Way(Leg.Descent descent, Leg.Arrival arrival, double energyAbove, List<Leg.Frame> frames) implements Leg {}

    record Result(
            PathResult.Ending ending,
            String message,
            List<RoutePoint> route,
            List<Leg> legs,
            boolean massWeighted,
            Evaluations search,
            Evaluations verification,
            Evaluations descent,
            double seconds)
            implements PathResult {
        @Override
        public boolean complete() {
            return ending == Ending.COMPLETE;
        }

        @Override
        public PathResult withMessage(String reworded) {
            throw new UnsupportedOperationException();
        }
    }

    private Routes() {}

    /**
     * Leg i runs from the distance i to i + 1, in this many steps, and is a gap if it has no arrival. Minima have the
     * energy 0, and saddles 1.
     */
    static PathResult along(DoubleFunction<double[]> curve, int steps, String message, Leg.Arrival... arrivals) {
        List<RoutePoint> route = new ArrayList<>(List.of(new Place(0, 0, 0, 0, curve.apply(0), true)));
        List<Leg> legs = new ArrayList<>();
        for (Leg.Arrival arrival : arrivals) {
            int first = legs.size();
            int from = route.get(first).index();
            boolean gap = arrival == Leg.Arrival.NONE;
            int to = gap ? 0 : 1 - from;
            int count = gap ? 1 : steps;
            List<Leg.Frame> frames = IntStream.rangeClosed(0, count)
                    .mapToDouble(i -> (double) i / count)
                    .<Leg.Frame>mapToObj(
                            share -> new Shot(first + share, from + share * (to - from), curve.apply(first + share)))
                    .toList();
            legs.add(new Way(gap ? Leg.Descent.NONE : Leg.Descent.MODEL_FLOW, arrival, gap ? Double.NaN : 0, frames));
            route.add(new Place(to, 0, to, 0, curve.apply(first + 1), true));
        }
        Evaluations calls = new Evaluations(3, 0);
        PathResult.Ending ending = List.of(arrivals).contains(Leg.Arrival.NONE)
                ? PathResult.Ending.INCOMPLETE
                : PathResult.Ending.COMPLETE;
        return new Result(ending, message, route, legs, false, calls, calls, calls, 1);
    }
}
