package io.saddlery.linalg;

import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;

/** Cancels a search that goes too far from a place in working coordinates. */
public final class DistanceLimit implements SearchObserver {
    private final double[] anchor;
    private final double length;
    private boolean broken;

    public DistanceLimit(double[] anchor, double length) {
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
