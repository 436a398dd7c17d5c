package io.saddlery.landscape.graph;

/**
 * Where the findings of one search went in the graph. It is stored, so a stored landscape keeps its ids even if the
 * rules for telling points apart change.
 *
 * @param ids for each finding, the id of the point that it is, or one of the constants
 * @param path whether the search joins its origin to the last of them
 */
public record Placement(int[] ids, boolean path) {
    /** Left out, and of no concern to the user. */
    static final int UNWANTED = -1;

    /** Left out for its energy, though its index is wanted. */
    static final int TOO_HIGH = -2;

    /** Left out because enough of its continuous family is known. */
    static final int SURPLUS = -3;

    /** A sighting that is not plainly any known point. */
    public static final int UNCONFIRMED = -4;

    /** The id of the point where the search ended; negative if there is none in the graph. */
    public int end() {
        return ids.length == 0 ? UNWANTED : ids[ids.length - 1];
    }
}
