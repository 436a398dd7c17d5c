package io.saddlery.api.search;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The members that a {@link SearchResult} has gained since it was released. Immutable, and it may gain more. */
public final class SearchDetails {
    /** Nothing to add. */
    public static final SearchDetails NONE = new SearchDetails(false, 0, 0, false, Double.NaN);

    private final boolean freshModel;
    private final int restarts;
    private final double distance;
    private final boolean stalled;
    private final double largestForce;

    private SearchDetails(boolean freshModel, int restarts, double distance, boolean stalled, double largestForce) {
        this.freshModel = freshModel;
        this.restarts = restarts;
        this.distance = distance;
        this.stalled = stalled;
        this.largestForce = largestForce;
    }

    /**
     * Whether a resumed search could not use what its method had stored, and began a new model at the stored position.
     * Its steps and calls then differ from those of an unbroken run.
     */
    public boolean freshModel() {
        return freshModel;
    }

    /** Sets whether the model was begun afresh. */
    public SearchDetails withFreshModel(boolean fresh) {
        return new SearchDetails(fresh, restarts, distance, stalled, largestForce);
    }

    /** How often the search gave up a path and began another. */
    public int restarts() {
        return restarts;
    }

    /** Sets the restarts. */
    public SearchDetails withRestarts(int count) {
        return new SearchDetails(freshModel, count, distance, stalled, largestForce);
    }

    /** The distance from the start in the energy's norm; for atoms, the largest move of one atom. */
    public double distance() {
        return distance;
    }

    /** Sets the distance. */
    public SearchDetails withDistance(double moved) {
        return new SearchDetails(freshModel, restarts, moved, stalled, largestForce);
    }

    /** Whether the search ended as {@link Status#MAX_STEPS} because more steps would not help. */
    public boolean stalled() {
        return stalled;
    }

    /** Sets whether the search stalled. */
    public SearchDetails withStalled(boolean stuck) {
        return new SearchDetails(freshModel, restarts, distance, stuck, largestForce);
    }

    /** For atoms, the largest force on one of them, as the stopping test sees it; otherwise NaN. */
    public double largestForce() {
        return largestForce;
    }

    /** Sets the largest force. */
    public SearchDetails withLargestForce(double force) {
        return new SearchDetails(freshModel, restarts, distance, stalled, force);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SearchDetails details
                && freshModel == details.freshModel
                && restarts == details.restarts
                && Double.compare(distance, details.distance) == 0
                && stalled == details.stalled
                && Double.compare(largestForce, details.largestForce) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(freshModel, restarts, distance, stalled, largestForce);
    }

    @Override
    public String toString() {
        return "SearchDetails[freshModel=" + freshModel + ", restarts=" + restarts + ", distance=" + distance
                + ", stalled=" + stalled + ", largestForce=" + largestForce + "]";
    }
}
