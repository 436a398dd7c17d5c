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

    /** Loops that build on one another through integrals and lets. The compiler recurses over them. */
    static final int LOOP_DEPTH = 30;

    static final int LETS = 1_000;
    /** The sizes of lets, added up over their uses. */
    static final int LET_OPERATIONS = 2_000_000;

    static final int FIELDS = 100;
    static final int CONSTRAINTS = 100;
    /** Second derivatives inside one another. */
    static final int LAPLACIANS = 3;
    /** The size of one integral, written out for the interior and every kind of end. */
    static final int STENCIL_OPERATIONS = 300_000;
    /** Once tables hold this many numbers, further functions of the coordinates are computed at each evaluation. */
    static final int TABULATED = 50_000_000;

    private Limits() {}

    static String show(long limit) {
        return String.format(Locale.ROOT, "%,d", limit);
    }
}
