package io.saddlery.path.route;

import io.saddlery.api.path.Flows;
import java.util.List;
import java.util.Optional;

/** The stages of a descent or of a connection. Each is chosen from the network alone, so a run can resume at any of them. */
interface Goal {
    /** A piece of work, and what to call it while it is under way. */
    record Stage(String name, Runnable work) {}

    /** Empty when there is no more to do. */
    Optional<Stage> next();

    boolean isReached();

    /** Adds what has been found. */
    void layOut(RouteLayout layout);

    /** What to tell the user of the route, in sentences. {@code gaveUp} says that nothing ended the run early. */
    List<String> remarks(RouteLayout route, boolean gaveUp);

    /** The descent of the last saddle's next side, if it has one left. */
    static Optional<Stage> nextSide(Terrain terrain, Flows flows, Network network, boolean brisk) {
        int last = network.saddles.size() - 1;
        if (last < 0 || network.saddles.get(last).sides().size() == 2) {
            return Optional.empty();
        }
        Saddle saddle = network.saddles.get(last);
        Descender descender = new Descender(terrain, flows, network.minima, saddle, brisk);
        return Optional.of(new Stage(
                "descending",
                () -> network.saddles.set(last, saddle.with(terrain.meter.asDescent(descender::nextSide)))));
    }
}
