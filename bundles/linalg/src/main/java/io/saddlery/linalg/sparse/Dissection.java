package io.saddlery.linalg.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Orders the unknowns so that elimination fills in little: nested dissection. A set of them is cut in two by one level of
 * a breadth-first search, the halves are ordered in the same way, and the cut comes last.
 */
final class Dissection {
    /** A set this small is eliminated as one dense block. */
    private static final int LEAF = 10;
    /** Each side of a cut should have at least this share of the set. */
    private static final double FAIR = 0.25;

    private static final int UNSEEN = -1;
    private static final int PLACED = Integer.MAX_VALUE;

    /** The unknowns at the places {@code from} to {@code to} of the order, which come after all those of the parts. */
    record Cut(int from, int to, List<Cut> parts) {}

    /** The unknown at each place. */
    final int[] order;

    private final int[] start;
    private final int[] neighbours;
    private final int[] level;
    private final int[] queue;
    private double workLeft;

    Dissection(Pattern pattern, double mostWork) {
        start = pattern.start();
        neighbours = pattern.columns();
        workLeft = mostWork;
        int n = pattern.rows();
        order = new int[n];
        level = new int[n];
        queue = new int[n];
        for (int unknown = 0, first = 0, last = n; unknown < n; unknown++) {
            boolean dense = pattern.isDense(unknown);
            order[dense ? --last : first++] = unknown;
            level[unknown] = dense ? PLACED : UNSEEN;
        }
    }

    /** The last cut, which holds any dense rows; nothing as soon as the cuts alone are seen to take too much work. */
    Optional<Cut> run() {
        int sparse = order.length;
        while (level[order[sparse - 1]] == PLACED) {
            sparse--;
        }
        Cut last = new Cut(sparse, order.length, new ArrayList<>());
        Deque<Uncut> open = new ArrayDeque<>(List.of(new Uncut(0, sparse, last)));
        while (!open.isEmpty() && workLeft >= 0) {
            Uncut set = open.pop();
            int[] ends = set.to - set.from <= LEAF ? new int[] {set.from} : split(set.from, set.to);
            Cut cut = new Cut(ends[ends.length - 1], set.to, new ArrayList<>(ends.length - 1));
            set.above.parts.add(cut);
            workLeft -= Math.pow(cut.to - cut.from, 3) / 3;
            for (int part = ends.length - 1; part > 0; part--) {
                open.push(new Uncut(ends[part - 1], ends[part], cut));
            }
        }
        return workLeft < 0 ? Optional.empty() : Optional.of(last);
    }

    private record Uncut(int from, int to, Cut above) {}

    /** Orders a set as its parts and then its cut, and returns where each of those begins. */
    private int[] split(int from, int to) {
        // From the far end of one search, the levels of another are many and small.
        for (int round = 0; round < 2; round++) {
            forget(from, to);
            int reached = search(round == 0 ? order[from] : queue[to - 1], from);
            if (reached < to) {
                return separate(from, reached, to);
            }
        }
        int first = bestLevel(from, to);
        return level[queue[first]] == level[queue[to - 1]] ? new int[] {from} : cutAt(from, first, to);
    }

    /** The cut is the part of this level that touches the next. */
    private int[] cutAt(int from, int first, int to) {
        int depth = level[queue[first]];
        System.arraycopy(queue, from, order, from, first - from);
        int near = first;
        int far = to;
        int next = first;
        for (; level[queue[next]] == depth; next++) {
            boolean inCut = touches(queue[next], depth + 1);
            order[inCut ? --far : near++] = queue[next];
            level[queue[next]] = inCut ? PLACED : depth;
        }
        System.arraycopy(queue, next, order, near, to - next);
        return new int[] {from, near, far};
    }

    /** A set that is in several pieces needs no cut: about half of them go to each side. */
    private int[] separate(int from, int reached, int to) {
        int middle = reached;
        for (int at = from, end = reached; at < to; at++) {
            if (level[order[at]] == UNSEEN) {
                middle = Math.abs(2L * end - from - to) < Math.abs(2L * middle - from - to) ? end : middle;
                end = search(order[at], end);
            }
        }
        System.arraycopy(queue, from, order, from, to - from);
        return new int[] {from, middle, to};
    }

    private void forget(int from, int to) {
        for (int at = from; at < to; at++) {
            level[order[at]] = UNSEEN;
        }
    }

    /** Queues the root's piece level by level from this place on, and returns where it ends. */
    private int search(int root, int from) {
        int end = from;
        queue[end++] = root;
        level[root] = 0;
        for (int at = from; at < end; at++) {
            int unknown = queue[at];
            for (int entry = start[unknown]; entry < start[unknown + 1]; entry++) {
                if (level[neighbours[entry]] == UNSEEN) {
                    level[neighbours[entry]] = level[unknown] + 1;
                    queue[end++] = neighbours[entry];
                }
            }
        }
        return end;
    }

    /** Where the level begins that is smallest for the sides that it parts. The middle one is always allowed. */
    private int bestLevel(int from, int to) {
        int best = from;
        double least = Double.POSITIVE_INFINITY;
        for (int first = from, end = from; first < to; first = end) {
            while (end < to && level[queue[end]] == level[queue[first]]) {
                end++;
            }
            boolean middle = first <= (from + to) / 2 && end > (from + to) / 2;
            boolean fair = Math.min(first - from, to - end) >= FAIR * (to - from);
            double cost = (end - first) / ((first - from + 1.0) * (to - end + 1.0));
            if ((middle || fair) && cost < least) {
                least = cost;
                best = first;
            }
        }
        return best;
    }

    private boolean touches(int unknown, int depth) {
        for (int entry = start[unknown]; entry < start[unknown + 1]; entry++) {
            if (level[neighbours[entry]] == depth) {
                return true;
            }
        }
        return false;
    }
}
