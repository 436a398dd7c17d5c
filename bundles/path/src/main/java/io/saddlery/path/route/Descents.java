package io.saddlery.path.route;

import io.saddlery.api.path.Flows;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import io.saddlery.path.space.Well;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Verifies the saddle at the start, and follows it down on both sides. */
record Descents(Terrain terrain, Flows flows, Network network) implements Goal {
    /** A saddle this many of the problem's lengths from the start is worth a remark. */
    private static final double MOVED = 0.5;

    /** A start is at a minimum if that is within this share of its distance from the saddle. */
    private static final double IN_THE_WELL = 0.3;

    @Override
    public Optional<Stage> next() {
        return network.saddles.isEmpty()
                ? Optional.of(new Stage("verifying the saddle", this::verify))
                : Goal.nextSide(terrain, flows, network, false);
    }

    private void verify() {
        SearchResult result = converge(terrain.settings);
        if (terrain.costly && Terrain.endedAtIndexZero(result)) {
            // The few calls of a costly verification now and then miss the unstable mode.
            result = converge(terrain.settings.withSeed(terrain.settings.seed() + 1));
        }
        if (result.status() != Status.CONVERGED) {
            throw new Halt(
                    PathResult.Ending.INCOMPLETE,
                    "A descent begins at a saddle of index 1, and the start is not at one. " + result.message());
        }
        network.saddles.add(Saddle.of(result, terrain));
    }

    private SearchResult converge(SearchSettings settings) {
        return terrain.find(terrain.from(terrain.problem.start(), 1).build(), settings.withRestarts(false), step -> {});
    }

    @Override
    public boolean isReached() {
        return network.minima.size() == 2 && network.minima.stream().allMatch(Well::verified) && !beganInAWell();
    }

    /** The saddle is then only one of those round that well, and not one that the user chose. */
    private boolean beganInAWell() {
        return network.minima.stream()
                .anyMatch(minimum -> fromStart(minimum)
                        < IN_THE_WELL * fromStart(network.saddles.get(0).point()));
    }

    private double fromStart(Well point) {
        return terrain.space.apart(point.position(), terrain.problem.start());
    }

    @Override
    public void layOut(RouteLayout layout) {
        network.saddles.forEach(layout::addDescents);
    }

    @Override
    public List<String> remarks(RouteLayout route, boolean gaveUp) {
        List<String> remarks = new ArrayList<>();
        if (beganInAWell()) {
            remarks.add("The start lies at a minimum, and a descent begins at a saddle. This is one that leads there.");
        } else if (gaveUp && network.minima.size() < 2) {
            remarks.add((network.minima.isEmpty() ? "Neither side leads to a" : "One side leads to no")
                    + " minimum. The path falls without end or onto a plateau, leaves the energy's domain,"
                    + " lets the atoms come apart, or never meets the `tolerance`.");
        }
        for (Saddle saddle : network.saddles) {
            double moved = fromStart(saddle.point());
            if (moved > MOVED * terrain.length) {
                remarks.add(String.format(
                        Locale.ROOT, "The start was not at a saddle; this one was found %.3g from it.", moved));
            }
        }
        return remarks;
    }
}
