package io.saddlery.api.landscape;

import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The members that a {@link Landscape} has gained since it was released. Immutable, and it may gain more. */
public final class LandscapeDetails {
    /** Nothing to add. */
    public static final LandscapeDetails NONE = new LandscapeDetails(0, 0, OptionalInt.empty());

    private final int foundOnce;
    private final int foundTwice;
    private final OptionalInt missingPoints;

    private LandscapeDetails(int foundOnce, int foundTwice, OptionalInt missingPoints) {
        this.foundOnce = foundOnce;
        this.foundTwice = foundTwice;
        this.missingPoints = missingPoints;
    }

    /** How many of the points only one search came upon. */
    public int foundOnce() {
        return foundOnce;
    }

    /** How many of the points two searches came upon. */
    public int foundTwice() {
        return foundTwice;
    }

    /** Sets those two counts. */
    public LandscapeDetails withRarePoints(int once, int twice) {
        return new LandscapeDetails(once, twice, missingPoints);
    }

    /**
     * An estimate from those counts of how many points are missing; empty if too few were found again to tell. It tends
     * to be low, since it knows nothing of points that are far harder to find than the rest.
     */
    public OptionalInt missingPoints() {
        return missingPoints;
    }

    /** Sets the estimate. */
    public LandscapeDetails withMissingPoints(int estimate) {
        return new LandscapeDetails(foundOnce, foundTwice, OptionalInt.of(estimate));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LandscapeDetails details
                && foundOnce == details.foundOnce
                && foundTwice == details.foundTwice
                && missingPoints.equals(details.missingPoints);
    }

    @Override
    public int hashCode() {
        return Objects.hash(foundOnce, foundTwice, missingPoints);
    }

    @Override
    public String toString() {
        return "LandscapeDetails[foundOnce=" + foundOnce + ", foundTwice=" + foundTwice + ", missingPoints="
                + missingPoints + "]";
    }
}
