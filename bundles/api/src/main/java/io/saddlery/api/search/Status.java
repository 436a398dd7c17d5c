package io.saddlery.api.search;

import java.util.Locale;

/** How a search ended. */
public enum Status {
    /** At a stationary point whose measured index is the one wanted. */
    CONVERGED,
    /** At a stationary point of another index, or one whose index could not be established. */
    WRONG_INDEX,
    /** Out of steps or calls, or unable to lower the gradient any further. */
    MAX_STEPS,
    /** The path ran away. */
    DIVERGED,
    /** The energy or its gradient was NaN or infinite. */
    NOT_FINITE,
    /** Stopped by an observer or an interrupt. */
    CANCELLED,
    /** A plug-in threw or was removed. */
    FAILED;

    /** The name in output, such as {@code wrong-index}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
