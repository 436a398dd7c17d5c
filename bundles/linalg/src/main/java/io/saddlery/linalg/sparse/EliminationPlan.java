package io.saddlery.linalg.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** All of a factorisation that follows from the pattern alone: a tree of dense blocks, and where each entry goes. */
public final class EliminationPlan {
    /** A few seconds, and 800 MB. One field may then have about 1,500 nodes a side in 2D, and 50 in 3D. */
    private static final double MOST_WORK = 4e10;

    private static final long MOST_ENTRIES = 100_000_000;

    /**
     * One dense block.
     *
     * @param unknowns the later unknowns that it is tied to, and then its own: all in falling order of elimination
     * @param later how many of them are later ones
     * @param work the operations that it and the blocks below it take
     */
    record Block(int[] unknowns, int later, List<Child> children, double work) {}

    /** A block below another, and the row that each of its later unknowns has in that other. */
    record Child(Block block, int[] rows) {}

    final Pattern pattern;
    /** For each entry, the row of its column in the block that owns its row; -1 if that column goes first. */
    final int[] slots;

    final Block root;

    private final int[] order;
    private final int[] place;
    private final int[] rowOf;
    private final int[] found;
    private long entries;

    private EliminationPlan(Pattern pattern, int[] order, Dissection.Cut last) {
        this.pattern = pattern;
        this.order = order;
        slots = new int[pattern.columns().length];
        place = new int[order.length];
        for (int at = 0; at < order.length; at++) {
            place[order[at]] = at;
        }
        rowOf = new int[order.length];
        Arrays.fill(rowOf, -1);
        found = new int[order.length];
        root = plan(last);
    }

    /** The plan, unless the factors would take too long, or too much of the heap for two of them to be held at once. */
    public static Optional<EliminationPlan> ifAffordable(Pattern pattern) {
        long mostEntries = Math.min(MOST_ENTRIES, Runtime.getRuntime().maxMemory() / (5 * Double.BYTES));
        Dissection dissection = new Dissection(pattern, MOST_WORK);
        return dissection
                .run()
                .map(last -> new EliminationPlan(pattern, dissection.order, last))
                .filter(plan -> plan.root.work() <= MOST_WORK && plan.entries <= mostEntries);
    }

    private Block plan(Dissection.Cut cut) {
        List<Block> below = new ArrayList<>();
        for (Dissection.Cut part : cut.parts()) {
            below.add(plan(part));
        }
        int later = findLater(cut, below);
        int[] unknowns = new int[later + cut.to() - cut.from()];
        for (int row = 0; row < unknowns.length; row++) {
            unknowns[row] = order[row < later ? found[later - 1 - row] : cut.to() - 1 - (row - later)];
            rowOf[unknowns[row]] = row;
        }
        double work = 0;
        for (int row = later; row < unknowns.length; row++) {
            for (int entry = pattern.start()[unknowns[row]]; entry < pattern.start()[unknowns[row] + 1]; entry++) {
                int other = rowOf[pattern.columns()[entry]];
                slots[entry] = other <= row ? other : -1;
            }
            entries += row + 1;
            work += (double) row * row;
        }
        List<Child> children = new ArrayList<>(below.size());
        for (Block block : below) {
            int[] rows = new int[block.later()];
            for (int row = 0; row < rows.length; row++) {
                rows[row] = rowOf[block.unknowns()[row]];
            }
            children.add(new Child(block, rows));
            work += block.work();
        }
        for (int unknown : unknowns) {
            rowOf[unknown] = -1;
        }
        return new Block(unknowns, later, children, work);
    }

    /** Lists the places of the later unknowns that a cut or the blocks below it are tied to, ascending. */
    private int findLater(Dissection.Cut cut, List<Block> below) {
        int count = 0;
        for (int at = cut.from(); at < cut.to(); at++) {
            for (int entry = pattern.start()[order[at]]; entry < pattern.start()[order[at] + 1]; entry++) {
                count = note(pattern.columns()[entry], cut.to(), count);
            }
        }
        for (Block block : below) {
            for (int row = 0; row < block.later(); row++) {
                count = note(block.unknowns()[row], cut.to(), count);
            }
        }
        Arrays.sort(found, 0, count);
        return count;
    }

    private int note(int unknown, int firstLater, int count) {
        if (place[unknown] < firstLater || rowOf[unknown] >= 0) {
            return count;
        }
        rowOf[unknown] = 0;
        found[count] = place[unknown];
        return count + 1;
    }
}
