package io.saddlery.formula;

import java.util.Locale;

/** How large a formula may be. The manual states the same figures. */
final class Limits {
    static final int CHARACTERS = 1_000_000;
    /** Brackets, calls, signs and powers inside one another. */
    static final int NESTING = 200;
    /** Sums inside one another. */
    static final int SUM_DEPTH = 6;
    /** The depths that counters take: those of sums, three for a grid, and one for the components of a gradient. */
    static final int COUNTERS = SUM_DEPTH + 4;
    /** The unknowns, and the size of a sum's bounds. */
    static final int DIMENSION = 10_000_000;
    /** The terms of all sums together, in one evaluation. */
    static final long TERMS = 100_000_000;

    private Limits() {}

    static String show(long limit) {
        return String.format(Locale.ROOT, "%,d", limit);
    }
}
