package io.saddlery.path.route;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.path.Flows;
import io.saddlery.api.path.PathGoal;
import io.saddlery.path.space.AtomSpace;
import io.saddlery.path.space.Well;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Relaxes two ends, and closes the gaps between them one saddle at a time. */
final class Connection implements Goal {
    /** Without a budget of calls, it gives up after this many attempts. With one, it goes on longer. */
    private static final int ATTEMPTS = 300;

    private static final int ATTEMPTS_IF_COSTLY = 20;
    private static final int ATTEMPTS_WITH_BUDGET = 2000;

    /** It also gives up when this many attempts in a row have found no new saddle. */
    private static final int PATIENCE = 30;

    /** Once the ends of a cheap energy are connected, this many attempts look for a lower route. */
    private static final int ATTEMPTS_TO_LOWER = 6;

    /** A costly one gets them only where the first path was one of several. */
    private static final int ATTEMPTS_TO_LOWER_IF_COSTLY = 3;

    /** An end that has moved this many of the problem's lengths to its minimum is worth a remark. */
    private static final double MOVED = 2;

    private final Terrain terrain;
    private final Flows flows;
    private final Network network;
    private final List<double[]> ends;
    private final PathGoal goal;
    private final RoutePlanner planner;
    private boolean endsCompared;

    Connection(Terrain terrain, Flows flows, Network network, List<double[]> ends, PathGoal goal) {
        this.terrain = terrain;
        this.flows = flows;
        this.network = network;
        this.ends = ends;
        this.goal = goal;
        planner = new RoutePlanner(network, terrain.space);
    }

    @Override
    public Optional<Stage> next() {
        if (network.minima.size() < 2) {
            boolean trusted =
                    terrain.costly && !goal.verifiesEnds() && terrain.space.isPlainReaction(ends.get(0), ends.get(1));
            return Optional.of(new Stage(
                    "relaxing the ends",
                    () -> new Relaxer(terrain, network).relax(ends.get(network.minima.size()), trusted)));
        }
        compareEnds();
        return Goal.nextSide(terrain, flows, network, true).or(this::nextAttempt);
    }

    private void compareEnds() {
        if (endsCompared) {
            return;
        }
        Well first = network.minima.get(0);
        if (terrain.space instanceof AtomSpace atoms) {
            atoms.tellApart(first, network.minima.get(1), goal.keepsOrder());
        }
        if (terrain.space.same(first, network.minima.get(1))) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "Both ends relax to the same minimum, of energy %.8g, so there is nothing to connect.%s",
                    first.energy(),
                    terrain.space instanceof AtomSpace && !goal.keepsOrder()
                            ? " If like atoms are meant to change places, give `keepOrder`."
                            : ""));
        }
        endsCompared = true;
    }

    private Optional<Stage> nextAttempt() {
        OptionalDouble pass = planner.pass();
        if (pass.isPresent() ? !mayLower() : !mayGoOn()) {
            return Optional.empty();
        }
        double ceiling = pass.isPresent() ? clearlyBelow(pass.getAsDouble()) : Double.POSITIVE_INFINITY;
        return planner.below(ceiling).stream()
                .filter(hop -> hop.saddle().isEmpty())
                .min(Comparator.comparingInt(hop -> network.attemptsOn(hop.from(), hop.to())))
                .map(gap -> new Stage(
                        pass.isPresent() ? "looking for a lower route" : "looking for a saddle",
                        () -> attempt(Math.min(gap.from(), gap.to()), Math.max(gap.from(), gap.to()), ceiling)));
    }

    /** Copies of the highest saddle are no lower than it, whatever round-off says. */
    private double clearlyBelow(double pass) {
        return pass - 1e-6 * (pass - network.minima.get(0).energy());
    }

    private boolean mayLower() {
        int most = !terrain.costly ? ATTEMPTS_TO_LOWER : terrain.space.hasManyWays() ? ATTEMPTS_TO_LOWER_IF_COSTLY : 0;
        return terrain.objective.dimension() > 1
                && network.attempts.stream().filter(Network.Attempt::toLower).count() < most;
    }

    private boolean mayGoOn() {
        int made = network.attempts.size();
        int most = terrain.meter.isLimited() ? ATTEMPTS_WITH_BUDGET : terrain.costly ? ATTEMPTS_IF_COSTLY : ATTEMPTS;
        return made < most
                && (made < PATIENCE
                        || network.attempts.subList(made - PATIENCE, made).stream()
                                .anyMatch(Network.Attempt::fruitful));
    }

    private void attempt(int from, int to, double ceiling) {
        RandomGenerator random = new SplittableRandom(
                new SplittableRandom(terrain.settings.seed()).nextLong() + network.attempts.size());
        Optional<Saddle> found = new Climber(
                        terrain, network.minima.get(from), network.minima.get(to), ceiling, network.stiffness, random)
                .climb(network.attemptsOn(from, to))
                .filter(saddle ->
                        network.saddles.stream().noneMatch(known -> terrain.space.same(saddle.point(), known.point())));
        found.ifPresent(network.saddles::add);
        network.attempts.add(new Network.Attempt(from, to, Double.isFinite(ceiling), found.isPresent()));
    }

    @Override
    public boolean isReached() {
        return endsCompared && planner.pass().isPresent();
    }

    @Override
    public void layOut(RouteLayout layout) {
        if (endsCompared) {
            layout.addRoute(planner.best());
        }
    }

    @Override
    public List<String> remarks(RouteLayout route, boolean gaveUp) {
        List<String> remarks = new ArrayList<>();
        if (isReached()) {
            remarks.add("The ends are connected. A lower route may exist.");
        } else if (gaveUp) {
            remarks.add("The ends are not connected after " + network.attempts.size()
                    + " attempts. Try another `seed`, or connect the two sides of a gap through a point of your own.");
        }
        if (gaveUp && !isReached() && network.minima.stream().anyMatch(minimum -> minimum.flatModes() > 0)) {
            remarks.add(
                    "A minimum has a flat direction, so descents end at different places along it. Remove it with `fixed`.");
        }
        for (int k = 0; k < Math.min(2, network.minima.size()); k++) {
            double moved =
                    terrain.space.apart(ends.get(k), network.minima.get(k).position());
            if (moved > MOVED * terrain.length) {
                remarks.add(String.format(
                        Locale.ROOT, "The %s end moved by %.3g to its minimum.", k == 0 ? "first" : "second", moved));
            }
        }
        return remarks;
    }
}
