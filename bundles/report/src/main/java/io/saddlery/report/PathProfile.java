package io.saddlery.report;

import io.saddlery.api.path.Leg;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.path.RoutePoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The frames of all of a route's legs in one row. */
record PathProfile(List<Stop> stops) {
    /** What is known of the way to a frame from the one before it. */
    enum Link {
        FOLLOWED,
        /** The descent was stopped short of the minimum, once it was plain where it led. */
        SKIPPED,
        /** The descent ended on another conformer than the route's minimum. */
        CONFORMER,
        GAP;

        /** The link beside a leg's minimum. */
        static Link of(Leg.Arrival arrival) {
            return switch (arrival) {
                case CONVERGED -> FOLLOWED;
                case NEAR, SAME_BONDS -> SKIPPED;
                case CONFORMER -> CONFORMER;
                case NONE -> GAP;
            };
        }

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One frame. {@code point} is its place in the route, from 0, or -1 if it lies between two of those. */
    record Stop(Leg.Frame frame, Link link, int point) {}

    static PathProfile of(PathResult result) {
        List<Stop> stops = new ArrayList<>();
        for (int i = 0; i < result.legs().size(); i++) {
            Leg leg = result.legs().get(i);
            int last = leg.frames().size() - 1;
            int atMinimum = result.route().get(i).index() == 0 ? 1 : last;
            if (i == 0) {
                stops.add(new Stop(leg.frames().get(0), Link.FOLLOWED, 0));
            }
            for (int j = 1; j <= last; j++) {
                Link link =
                        j == atMinimum || leg.descent() == Leg.Descent.NONE ? Link.of(leg.arrival()) : Link.FOLLOWED;
                stops.add(new Stop(leg.frames().get(j), link, j == last ? i + 1 : -1));
            }
        }
        return new PathProfile(stops);
    }

    /** The unbroken runs of frames that links of one kind join. */
    List<List<Stop>> stretches(Link kind) {
        List<List<Stop>> stretches = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= stops.size(); i++) {
            if (i == stops.size() || stops.get(i).link() != kind) {
                if (i - first > 1) {
                    stretches.add(stops.subList(first, i));
                }
                first = i;
            }
        }
        return stretches;
    }

    /** One row a frame, with the coordinates too if there are only two. */
    String csv(List<RoutePoint> route) {
        boolean plane = route.get(0).position().length == 2;
        StringBuilder csv = new StringBuilder("distance,energy,point,index,link" + (plane ? ",x1,x2\n" : "\n"));
        for (Stop stop : stops) {
            Leg.Frame frame = stop.frame();
            csv.append(frame.distance() + "," + frame.energy() + ",")
                    .append(
                            stop.point() < 0
                                    ? ","
                                    : (stop.point() + 1) + ","
                                            + route.get(stop.point()).index())
                    .append("," + (stop.point() == 0 ? "" : stop.link().label()))
                    .append(plane ? "," + frame.position()[0] + "," + frame.position()[1] + "\n" : "\n");
        }
        return csv.toString();
    }
}
