package io.saddlery.landscape.graph;

import java.util.ArrayList;
import java.util.List;

/** How often each point was found by searches that did not have to end there. */
final class Tally {
    private final List<Entry> entries = new ArrayList<>();

    private static final class Entry {
        /** The origin of the search that first found it. */
        final int finder;

        int lastOrigin;
        int hits = 1;

        Entry(int finder) {
            this.finder = finder;
            lastOrigin = finder;
        }
    }

    /**
     * Counts the end of a search, unless it fell back to its origin. Nor does a way down count if it leads back to where
     * its origin was found from, or repeats the one before it, as the two sides of a symmetric saddle do.
     */
    void enter(int origin, int id, boolean downward) {
        if (id == entries.size()) {
            entries.add(new Entry(origin));
            return;
        }
        Entry entry = entries.get(id);
        if (id != origin && !(downward && (id == entries.get(origin).finder || origin == entry.lastOrigin))) {
            entry.hits++;
            entry.lastOrigin = origin;
        }
    }

    int hits(int id) {
        return entries.get(id).hits;
    }
}
