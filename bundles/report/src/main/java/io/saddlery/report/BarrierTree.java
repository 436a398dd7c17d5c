package io.saddlery.report;

import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.StationaryPoint;
import io.saddlery.api.landscape.Transition;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The disconnectivity graph. As the energy rises past each saddle, two basins may join; the one with the higher minimum
 * then ends on the trunk of the other.
 */
final class BarrierTree {
    /** Stands for the saddle and trunk of a minimum whose basin joins no deeper one. */
    static final int NONE = -1;

    /** One minimum's line, which rises to its saddle and joins the line of the minimum {@code trunk} there. */
    record Branch(int minimum, int saddle, int trunk) {}

    private BarrierTree() {}

    /** The branches from left to right, in an order in which no two lines cross. */
    static List<Branch> of(Landscape landscape) {
        List<StationaryPoint> points = landscape.points();
        Comparator<Integer> byEnergy = Comparator.<Integer>comparingDouble(
                        id -> points.get(id).energy())
                .thenComparing(id -> id);
        int[] parent = IntStream.range(0, points.size()).toArray();
        Map<Integer, Deque<Integer>> basins = new TreeMap<>(byEnergy);
        Map<Integer, Branch> branches = new HashMap<>();
        points.stream()
                .filter(point -> point.index() == 0 && Double.isFinite(point.energy()))
                .forEach(point -> basins.put(point.id(), new ArrayDeque<>(List.of(point.id()))));
        List<Transition> rising = landscape.transitions().stream()
                .filter(transition -> transition.sides().size() == 2)
                .sorted(Comparator.comparing(Transition::saddle, byEnergy))
                .toList();
        for (Transition transition : rising) {
            List<Integer> roots = transition.sides().stream()
                    .map(side -> root(parent, side.minimum()))
                    .distinct()
                    .filter(basins::containsKey)
                    .sorted(byEnergy)
                    .toList();
            if (roots.size() == 2) {
                int deep = roots.get(0);
                int shallow = roots.get(1);
                parent[shallow] = deep;
                branches.put(shallow, new Branch(shallow, transition.saddle(), deep));
                basins.merge(deep, Objects.requireNonNull(basins.remove(shallow)), BarrierTree::sideBySide);
            }
        }
        return basins.values().stream()
                .flatMap(Deque::stream)
                .map(id -> branches.getOrDefault(id, new Branch(id, NONE, NONE)))
                .toList();
    }

    /** Moves the smaller basin, to the left and to the right in turn, which keeps trunks near the middle. */
    private static Deque<Integer> sideBySide(Deque<Integer> one, Deque<Integer> other) {
        Deque<Integer> larger = one.size() >= other.size() ? one : other;
        Deque<Integer> smaller = one.size() >= other.size() ? other : one;
        smaller.forEach(larger.size() % 2 == 0 ? larger::addFirst : larger::addLast);
        return larger;
    }

    private static int root(int[] parent, int id) {
        int at = id;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
