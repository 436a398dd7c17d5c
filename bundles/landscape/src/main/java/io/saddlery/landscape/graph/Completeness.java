package io.saddlery.landscape.graph;

import io.saddlery.api.landscape.LandscapeDetails;
import java.util.Arrays;

/** Estimates how many points are missing as ecologists estimate unseen species: from those seen once or twice. */
public final class Completeness {
    /** While a larger share of the points has been found only once, the map is still spreading into new regions. */
    private static final double MOST_FOUND_ONCE = 0.5;

    private Completeness() {}

    /** Chao's estimate, f1 (f1 - 1) / (2 f2 + 2), from how often each point was found. */
    static LandscapeDetails of(int... hits) {
        int once = (int) Arrays.stream(hits).filter(count -> count == 1).count();
        int twice = (int) Arrays.stream(hits).filter(count -> count == 2).count();
        LandscapeDetails counted = LandscapeDetails.NONE.withRarePoints(once, twice);
        return once >= MOST_FOUND_ONCE * hits.length
                ? counted
                : counted.withMissingPoints((int) Math.ceil(once * (once - 1.0) / (2 * twice + 2)));
    }

    /** The estimate in words. */
    public static String describe(LandscapeDetails details) {
        if (details.missingPoints().isEmpty()) {
            return "Too few points were found again to estimate how many are missing.";
        }
        int once = details.foundOnce();
        if (once == 0) {
            return "Every point was found more than once, so any that is missing is hard to reach.";
        }
        int missing = details.missingPoints().getAsInt();
        return (once == 1 ? "1 point was" : once + " points were") + " found only once, which suggests that "
                + (missing <= 1 ? "few are" : "at least about " + missing + " are") + " missing.";
    }
}
