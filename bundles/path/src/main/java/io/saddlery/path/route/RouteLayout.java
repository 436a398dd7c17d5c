package io.saddlery.path.route;

import io.saddlery.api.path.Leg;
import io.saddlery.linalg.Vectors;
import io.saddlery.path.space.Well;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** Lays saddles and minima end to end. Each was found in a frame and an order of its own, and is moved into the route's. */
final class RouteLayout {
    record Stretch(Leg.Descent descent, Leg.Arrival arrival, double energyAbove, List<Leg.Frame> frames)
            implements Leg {}

    final List<Well> points = new ArrayList<>();
    final List<Leg> legs = new ArrayList<>();
    private final Terrain terrain;
    private final List<Well> minima;
    private double distance;

    RouteLayout(Terrain terrain, List<Well> minima) {
        this.terrain = terrain;
        this.minima = minima;
    }

    /** The sides of one saddle as they are, the lower minimum last. */
    void addDescents(Saddle saddle) {
        List<Saddle.Side> sides = saddle.sides().stream()
                .filter(side -> side.minimum() >= 0)
                .sorted(Comparator.comparingDouble(side -> -side.end().energy()))
                .toList();
        if (sides.isEmpty()) {
            points.add(saddle.point());
            return;
        }
        points.add(minima.get(sides.get(0).minimum()));
        add(saddle.point(), sides.get(0), UnaryOperator.identity(), true);
        if (sides.size() == 2) {
            add(minima.get(sides.get(1).minimum()), sides.get(1), UnaryOperator.identity(), false);
        }
    }

    void addRoute(List<RoutePlanner.Hop> hops) {
        points.add(minima.get(0));
        for (RoutePlanner.Hop hop : hops) {
            Well next = minima.get(hop.to());
            Saddle saddle = hop.saddle().orElse(null);
            if (saddle == null) {
                add(beside(next, last().position()), Saddle.Side.LOST, UnaryOperator.identity(), false);
                continue;
            }
            int near = saddle.sides().get(0).minimum() == hop.from() ? 0 : 1;
            Saddle.Side up = saddle.sides().get(near);
            Saddle.Side down = saddle.sides().get(1 - near);
            UnaryOperator<double[]> motion = terrain.space.matching(up.end().position(), last().position());
            add(saddle.point().movedTo(motion.apply(saddle.point().position())), up, motion, true);
            add(beside(next, motion.apply(down.end().position())), down, motion, false);
        }
    }

    private Well last() {
        return points.get(points.size() - 1);
    }

    private Well beside(Well minimum, double[] place) {
        return minimum.movedTo(terrain.space.matching(minimum.position(), place).apply(minimum.position()));
    }

    private void add(Well next, Saddle.Side side, UnaryOperator<double[]> motion, boolean uphill) {
        // The last frame of a descent that has converged is the minimum itself.
        int count = side.frames().size() - (side.arrival() == Leg.Arrival.CONVERGED ? 1 : 0);
        List<Frame> way = new ArrayList<>(List.of(new Frame(last().position(), last().energy())));
        for (int k = 0; k < count; k++) {
            Frame frame = side.frames().get(uphill ? count - 1 - k : k);
            way.add(new Frame(motion.apply(frame.position()), frame.energy()));
        }
        way.add(new Frame(next.position(), next.energy()));
        double above = side.frames().isEmpty() ? Double.NaN : side.end().energy() - (uphill ? last() : next).energy();
        legs.add(new Stretch(side.descent(), side.arrival(), above, measured(way)));
        points.add(next);
    }

    private List<Leg.Frame> measured(List<Frame> way) {
        List<Leg.Frame> frames = new ArrayList<>();
        double[] before = way.get(0).position();
        for (Frame frame : way) {
            distance += Vectors.norm(terrain.objective.toWorking(Vectors.plus(frame.position(), -1, before)));
            before = frame.position();
            frames.add(new Frame(before, frame.energy(), distance));
        }
        return List.copyOf(frames);
    }
}
