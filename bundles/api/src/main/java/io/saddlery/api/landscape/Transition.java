package io.saddlery.api.landscape;

import java.util.List;

/**
 * An index-1 saddle and the minima on its two sides. Both sides may hold the same minimum, up to symmetry.
 *
 * @param saddle the saddle's id
 * @param sides two, or fewer where a descent reached no minimum or has not been made yet
 */
public record Transition(int saddle, List<Side> sides) {
    /** Copies the list. */
    public Transition {
        sides = List.copyOf(sides);
    }

    /**
     * Where one descent ends.
     *
     * @param minimum the minimum's id
     * @param barrier the saddle's energy less the minimum's; NaN for a field
     */
    public record Side(int minimum, double barrier) {}
}
