package io.saddlery.landscape.search;

import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;
import io.saddlery.linalg.Vectors;

/** Cancels a search that goes too far from a place in working coordinates. */
final class DistanceLimit implements SearchObserver {
    private final double[] anchor;
    private final double length;
    private boolean broken;

    DistanceLimit(double[] anchor, double length) {
        this.anchor = anchor;
        this.length = length;
    }

    @Override
    public void onStep(SearchProgress progress) {
        broken = Vectors.distance(progress.current().position(), anchor) > length;
    }

    @Override
    public boolean cancelled() {
        return broken;
    }
}
