package io.saddlery.path.route;

import io.saddlery.api.path.Leg;
import io.saddlery.path.space.Well;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** What the user must know of a route's legs and points, which are counted from 1. */
final class RouteRemarks {
    private RouteRemarks() {}

    static List<String> on(RouteLayout route) {
        List<String> remarks = new ArrayList<>();
        for (int k = 0; k < route.legs.size(); k++) {
            Leg leg = route.legs.get(k);
            boolean uphill = route.points.get(k).index() == 0;
            String descent = "The descent from point " + (uphill ? k + 2 : k + 1);
            int minimum = uphill ? k + 1 : k + 2;
            switch (leg.arrival()) {
                case NONE ->
                    remarks.add(String.format(
                            Locale.ROOT,
                            "A gap is left between the minima at points %d and %d, of energies %.8g and %.8g.",
                            k + 1,
                            k + 2,
                            route.points.get(k).energy(),
                            route.points.get(k + 1).energy()));
                case CONFORMER ->
                    remarks.add(String.format(
                            Locale.ROOT,
                            "%s reached another conformer of point %d, with the same bonds and %.3g %s in energy.",
                            descent,
                            minimum,
                            Math.abs(leg.energyAbove()),
                            leg.energyAbove() < 0 ? "lower" : "higher"));
                case CONVERGED, NEAR, SAME_BONDS -> {}
            }
            if (leg.descent() == Leg.Descent.QUASI_NEWTON) {
                remarks.add(
                        descent + " could not follow the flow to its end, so it may have crossed into another well.");
            }
        }
        if (route.legs.stream().anyMatch(leg -> leg.arrival() == Leg.Arrival.SAME_BONDS)) {
            remarks.add("A descent that was stopped at the same bonds may end in another conformer.");
        }
        IntStream.range(0, route.points.size())
                .filter(k -> route.points.get(k).proof() == Well.Proof.DOUBTFUL)
                .forEach(
                        k -> remarks.add(
                                "Point " + (k + 1)
                                        + " has no negative curvature, but one is too small to be sure of. A smaller `tolerance` may tell."));
        if (route.points.stream().anyMatch(point -> point.proof() == Well.Proof.NOT_MEASURED)) {
            remarks.add("An end that had no forces was taken for a minimum; `verifyEnds` measures its index.");
        }
        return remarks;
    }
}
