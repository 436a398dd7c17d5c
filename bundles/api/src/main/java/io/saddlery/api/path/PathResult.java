package io.saddlery.api.path;

import io.saddlery.api.search.Evaluations;
import java.util.List;
import java.util.Locale;
import org.osgi.annotation.versioning.ProviderType;

/** A chain of minima and saddles, with the paths between them. Arrays are shared: do not change them. */
@ProviderType
public interface PathResult {
    /** Why the run ended. */
    enum Ending {
        /** It did what was asked, and came to its own end. */
        COMPLETE,
        /** It was given up: a gap is left, a side has no minimum, or the start is not what it should be. */
        INCOMPLETE,
        /** Out of calls. */
        MAX_CALLS,
        /** Stopped by an observer or an interrupt. */
        CANCELLED,
        /** A plug-in threw or was removed. */
        FAILED;

        /** The name in output, such as {@code max-calls}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Why the run ended. */
    Ending ending();

    /**
     * Whether both minima of a descent were reached, or the two ends are connected. They may be although the run was ended
     * early, while it looked for a lower route.
     */
    boolean complete();

    /** What was found and what to make of it, for the user. Settings are named between backquotes. */
    String message();

    /** The same with another message. */
    PathResult withMessage(String reworded);

    /**
     * Minimum, saddle, minimum and so on, from the start's minimum to the other end's. Across a gap, two minima follow
     * each other. A descent lacks the minimum of a side that it could not follow. The route is empty if the run ended
     * before the ends were relaxed or the saddle was verified. Atoms keep their order and their frame from end to end.
     */
    List<RoutePoint> route();

    /** Leg i joins points i and i + 1 of the route. */
    List<Leg> legs();

    /** The highest energy of the route less its first; NaN if it is empty. */
    default double barrier() {
        return route().isEmpty()
                ? Double.NaN
                : route().stream().mapToDouble(RoutePoint::energy).max().orElseThrow()
                        - route().get(0).energy();
    }

    /** Whether the descents follow the flow in mass-weighted coordinates, as they do for atoms of known masses. */
    boolean massWeighted();

    /** The calls that relaxed the ends and found the saddles. */
    Evaluations search();

    /** The calls that verified saddles and minima. */
    Evaluations verification();

    /** The calls of the descents. */
    Evaluations descent();

    /** The time taken since the start or the last resumption. */
    double seconds();
}
