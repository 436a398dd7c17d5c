package io.saddlery.api.landscape;

import java.util.Locale;

/** Why the exploration of a landscape stopped. */
public enum Ending {
    /** Nothing new appeared. That does not prove that there is nothing more. */
    FINISHED,
    /** The time ran out. */
    MAX_SECONDS,
    /** The searches ran out. */
    MAX_SEARCHES,
    /** The calls of the energy ran out. */
    MAX_CALLS,
    /** Nothing new appeared below the energy ceiling, and points above it were left out. */
    MAX_ENERGY,
    /** Stopped by an observer or an interrupt. */
    CANCELLED,
    /** A plug-in threw or was removed, or progress could not be stored. */
    FAILED;

    /** The name in output, such as {@code max-seconds}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
