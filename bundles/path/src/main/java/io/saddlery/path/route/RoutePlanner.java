package io.saddlery.path.route;

import io.saddlery.geometry.Fragments;
import io.saddlery.path.space.Space;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;

/** Chooses the way from the first end to the second through the known minima, by Dijkstra's method. */
final class RoutePlanner {
    /** Each failed attempt makes a gap look this many times harder. */
    private static final double DISCOURAGEMENT = 4;

    /** A gap costs at least this, and a known saddle far less. */
    private static final double LEAST_GAP = 0.01;

    private static final double LINK = 1e-6;

    /** From one minimum to the next, over a saddle or across a gap. */
    record Hop(int from, int to, Optional<Saddle> saddle) {}

    private final Network network;
    private final Space space;
    private final Map<Long, Double> gaps = new HashMap<>();
    private final Map<Long, Double> bounds = new HashMap<>();

    RoutePlanner(Network network, Space space) {
        this.network = network;
        this.space = space;
    }

    /** The energy of the highest saddle on the lowest known route; empty while the ends are not connected. */
    OptionalDouble pass() {
        Fragments joined = new Fragments(network.minima.size());
        for (Saddle link : links()) {
            joined.join(link.sides().get(0).minimum(), link.sides().get(1).minimum());
            if (joined.joined(0, 1)) {
                return OptionalDouble.of(link.point().energy());
            }
        }
        return OptionalDouble.empty();
    }

    private List<Saddle> links() {
        return network.saddles.stream()
                .filter(Saddle::isLink)
                .sorted(Comparator.comparingDouble(link -> link.point().energy()))
                .toList();
    }

    /** The lowest known route, or else the one with the easiest gaps. */
    List<Hop> best() {
        return below(Math.nextUp(pass().orElse(Double.POSITIVE_INFINITY)));
    }

    /** The easiest way that uses no known saddle or minimum at this energy or above. */
    List<Hop> below(double ceiling) {
        Map<Long, Saddle> lowest = new HashMap<>();
        links().stream()
                .filter(link -> link.point().energy() < ceiling)
                .forEach(link -> lowest.putIfAbsent(
                        key(link.sides().get(0).minimum(), link.sides().get(1).minimum()), link));
        // Aligning atoms is slow, so a gap is measured only when its lower bound puts it on the route.
        while (true) {
            List<Hop> route = shortest(lowest, ceiling);
            List<Hop> guessed = route.stream()
                    .filter(hop -> hop.saddle.isEmpty() && !gaps.containsKey(key(hop.from, hop.to)))
                    .toList();
            if (guessed.isEmpty()) {
                return route;
            }
            guessed.forEach(hop -> gaps.put(key(hop.from, hop.to), measured(space::gap, hop.from, hop.to)));
        }
    }

    private double measured(ToDoubleBiFunction<double[], double[]> measure, int a, int b) {
        return measure.applyAsDouble(
                network.minima.get(Math.min(a, b)).position(),
                network.minima.get(Math.max(a, b)).position());
    }

    private List<Hop> shortest(Map<Long, Saddle> links, double ceiling) {
        int count = network.minima.size();
        Map<Long, Long> tried = network.attempts.stream()
                .collect(Collectors.groupingBy(made -> key(made.from(), made.to()), Collectors.counting()));
        double[] costs = new double[count];
        Arrays.fill(costs, 1, count, Double.POSITIVE_INFINITY);
        int[] before = new int[count];
        boolean[] done = new boolean[count];
        for (int at = 0; at != 1; ) {
            done[at] = true;
            int next = 1;
            for (int to = 1; to < count; to++) {
                if (done[to] || (to > 1 && network.minima.get(to).energy() >= ceiling)) {
                    continue;
                }
                long key = key(at, to);
                double cost = costs[at]
                        + (links.containsKey(key)
                                ? LINK
                                : (LEAST_GAP + gap(at, to))
                                        * Math.pow(
                                                DISCOURAGEMENT, (double) Math.min(100, tried.getOrDefault(key, 0L))));
                if (cost < costs[to]) {
                    costs[to] = cost;
                    before[to] = at;
                }
                next = costs[to] < costs[next] ? to : next;
            }
            at = next;
        }
        Deque<Hop> route = new ArrayDeque<>();
        for (int at = 1; at != 0; at = before[at]) {
            route.push(new Hop(before[at], at, Optional.ofNullable(links.get(key(before[at], at)))));
        }
        return List.copyOf(route);
    }

    private double gap(int a, int b) {
        Double known = gaps.get(key(a, b));
        return known != null ? known : bounds.computeIfAbsent(key(a, b), key -> measured(space::leastGap, a, b));
    }

    private static long key(int a, int b) {
        return (long) Math.max(a, b) * Math.max(a, b) + Math.min(a, b);
    }
}
