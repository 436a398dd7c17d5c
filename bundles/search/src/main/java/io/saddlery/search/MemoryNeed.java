package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.linalg.Davidson;

/** Refuses a problem that cannot fit in the heap before any of it is allocated. */
final class MemoryNeed {
    private static final long MEBIBYTE = 1L << 20;

    private static final long CONTAINER_MEBIBYTES = 16;

    private MemoryNeed() {}

    /** Before the index is known: refuses a size at which even finding the default start and index may not fit. */
    static void checkLeast(int dimension) {
        if (16L * Double.BYTES * dimension > Runtime.getRuntime().maxMemory()) {
            check(dimension, 1, true);
        }
    }

    /** Whether verification has room to go on to this many eigenpairs, beside the search. */
    static boolean fitsPairs(int dimension, int pairs) {
        long numbers = (Davidson.vectorsHeld(dimension, pairs) + 3L * pairs) * dimension;
        return numbers < Integer.MAX_VALUE
                && numbers * Double.BYTES < Runtime.getRuntime().maxMemory() / 2;
    }

    static void check(int dimension, int index, boolean adaptive) {
        long k = index;
        // An adaptive method remembers more steps where they are cheap to keep.
        long remembered = Math.max(16, Math.min(60, (1 << 23) / dimension));
        long method = adaptive ? 8 + 2 * k + remembered + Davidson.vectorsHeld(dimension, index) : 4 + 9 * k;
        long verification = 14 + 3 * k + Davidson.vectorsHeld(dimension, index + 1);
        if ((2 * k + 8) * dimension > Integer.MAX_VALUE - 8) {
            throw new InvalidInputException("Index " + index + " in " + dimension
                    + " unknowns needs a longer array than Java has: (2k + 8) d must stay below 2^31.");
        }
        long needed = CONTAINER_MEBIBYTES + (12 + method + verification) * dimension * Double.BYTES / MEBIBYTE;
        long heap = Runtime.getRuntime().maxMemory() / MEBIBYTE;
        if (needed > heap) {
            throw new InvalidInputException("A search in " + dimension + " unknowns needs about " + needed
                    + " MiB, but the heap is " + heap + " MiB: give it more with the Java option `-Xmx"
                    + (needed * 5 / 4 / 1024 + 1) + "g`.");
        }
    }
}
