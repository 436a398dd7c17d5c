package io.saddlery.landscape.graph;

import io.saddlery.api.landscape.Edge;
import io.saddlery.api.landscape.StationaryPoint;
import io.saddlery.api.landscape.Transition;
import io.saddlery.landscape.task.Finding;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What the user sees: the points of the indices wanted, numbered afresh, and the paths between them. */
public final class Graph {
    private final List<StationaryPoint> points = new ArrayList<>();
    /** The end of each path from each point; the same child may appear more than once. */
    private final List<List<Integer>> children = new ArrayList<>();

    Graph(List<Finding> findings, List<Edge> paths, int highestIndex) {
        int[] ids = new int[findings.size()];
        for (int i = 0; i < ids.length; i++) {
            Finding p = findings.get(i);
            ids[i] = p.index() <= highestIndex ? points.size() : -1;
            if (ids[i] >= 0) {
                points.add(new StationaryPoint(
                        ids[i], p.index(), p.zeroModes(), p.energy(), p.gradientNorm(), p.position(), p.eigenvalues()));
                children.add(new ArrayList<>());
            }
        }
        for (Edge path : paths) {
            if (ids[path.from()] >= 0) {
                children.get(ids[path.from()]).add(ids[path.to()]);
            }
        }
    }

    public List<StationaryPoint> points() {
        return points;
    }

    /** An edge that skips an index is left out if other edges lead the same way, as it would add nothing. */
    public List<Edge> edges() {
        List<Edge> edges = new ArrayList<>();
        for (StationaryPoint parent : points) {
            Set<Integer> direct = new TreeSet<>(children.get(parent.id()));
            int lowest = direct.stream().mapToInt(this::indexOf).min().orElse(0);
            direct.removeAll(descendants(direct, lowest));
            direct.forEach(child -> edges.add(new Edge(parent.id(), child)));
        }
        return edges;
    }

    /** The points that paths lead to from these, followed as far down as an index. */
    private Set<Integer> descendants(Set<Integer> from, int lowestIndex) {
        Set<Integer> reached = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(from);
        while (!open.isEmpty()) {
            int id = open.pop();
            if (indexOf(id) > lowestIndex) {
                children.get(id).stream().filter(reached::add).forEach(open::push);
            }
        }
        return reached;
    }

    private int indexOf(int id) {
        return points.get(id).index();
    }

    public List<Transition> transitions() {
        return points.stream()
                .filter(point -> point.index() == 1)
                .map(saddle -> new Transition(
                        saddle.id(),
                        children.get(saddle.id()).stream()
                                .map(id -> new Transition.Side(
                                        id, saddle.energy() - points.get(id).energy()))
                                .toList()))
                .toList();
    }
}
