package io.saddlery.api.search;

import io.saddlery.api.solver.Point;
import org.osgi.annotation.versioning.ProviderType;

/** A live view of a search between two steps. */
@ProviderType
public interface SearchProgress {
    /** The steps taken. */
    long steps();

    /** The current point, in working coordinates. Read it, and do not change it. */
    Point current();

    /** The current uphill directions, as a block in working coordinates. Read them, and do not change them. */
    double[] directions();

    /** A copy of the current position in the user's coordinates. */
    double[] position();

    /** The calls so far. */
    Evaluations evaluations();

    /** A copy of everything needed to resume from here. */
    SearchState snapshot();
}
