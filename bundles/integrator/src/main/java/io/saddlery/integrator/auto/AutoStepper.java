package io.saddlery.integrator.auto;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.solver.Stepper;
import io.saddlery.api.solver.Walk;
import io.saddlery.integrator.Saved;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Follows trust-region steps, and when a path leads nowhere, goes back and leaves in another direction. */
final class AutoStepper implements Stepper {
    private static final int MOST_ATTEMPTS = 24;
    private static final int MOST_ATTEMPTS_IF_COSTLY = 5;
    private static final int RELAXING_STEPS = 30;
    private static final int EXTRA_MODES = 3;
    // As a share of the problem's length.
    private static final double SAME_PLACE = 3e-4;
    // As a share of the largest eigenvalue that was measured.
    private static final double FLAT = 1e-7;

    private final Walk walk;
    private final Blocks blocks;
    private final CurvatureModel model;
    private final TrustRegion trust;
    private final Attempt attempt;
    private final Kick kick;
    private final Route route;
    private final NoiseFloor noise;
    private double[] start = new double[0];
    // Where new attempts leave from: the valley below the start, or the last stationary point of another index.
    private double[] base = new double[0];
    private double startSlope;
    // False until the first step of a path, so that no model is built for a point that the search only passes.
    private boolean modelled;
    private int attempts;
    private double stuckAt = Double.POSITIVE_INFINITY;

    AutoStepper(Walk walk, Blocks blocks, CurvatureModel model, NoiseFloor noise) {
        this.noise = noise;
        this.walk = walk;
        this.blocks = blocks;
        this.model = model;
        trust = new TrustRegion(walk, blocks, model);
        attempt = new Attempt(walk, model.deepestFall());
        kick = new Kick(walk, blocks);
        route = new Route(walk);
    }

    @Override
    public void begin() {
        start = walk.current().position().clone();
        double given = walk.step().orElse(0) * walk.current().gradientNorm();
        startSlope = walk.current().gradientNorm();
        trust.startWith(given);
        // A start that is already stationary needs no model; if it is the wrong one, the escape makes one.
        if (walk.current().gradientNorm() >= walk.tolerance()) {
            beginPath(walk.directionsGiven());
        }
    }

    private void beginPath(boolean guided) {
        model.reset(walk.index(), guided);
        attempt.begin();
        modelled = true;
    }

    @Override
    public void step() {
        if (route.isUnderWay()) {
            route.step();
            return;
        }
        if (!modelled) {
            beginPath(walk.directionsGiven());
        }
        TrustRegion.Outcome outcome = trust.step();
        if (outcome == TrustRegion.Outcome.STUCK && walk.tolerance() == 0) {
            return;
        }
        if (outcome == TrustRegion.Outcome.STUCK && walk.current().gradientNorm() < 0.5 * stuckAt) {
            // The model may be at fault rather than the energy.
            stuckAt = walk.current().gradientNorm();
            trust.startAfresh();
            model.reset(walk.index(), true);
            return;
        }
        if (walk.current().gradientNorm() < walk.tolerance() || noise.isReached()) {
            return;
        }
        if (outcome == TrustRegion.Outcome.STUCK) {
            afterLostPath(model.topCurvature() < 0 && !attempt.hasFallenAway());
        } else if (attempt.isLost(model.topCurvature(), outcome == TrustRegion.Outcome.UNSETTLED)) {
            afterLostPath(attempt.isOnTheSpot());
        }
    }

    /** {@code stalled} says that the path is as near a point as it can get, so that another would do no better. */
    private void afterLostPath(boolean stalled) {
        if (stalled && walk.tolerance() > 0) {
            walk.stall(
                    "No step lowers the gradient any further: it has met round-off, noise or a kink in the energy, or the gradient"
                            + " does not match the energy (inspect tells). Try a larger `tolerance`.");
        } else if (stalled || (!attempt.hasRunOff() && !attempt.hasFallenAway() && model.measureInFull())) {
            trust.startAfresh();
            attempt.begin();
            return;
        }
        boolean floorless = attempt.end();
        if (mayTryAgain()) {
            restart(this::goBack);
        } else {
            walk.giveUp((attempts == 0 ? "The path" : "Each of " + (attempts + 1) + " paths")
                    + " ran away or wandered without nearing a point of index " + walk.index()
                    + (floorless ? ", and the energy seems to have no floor" : "")
                    + ". There may be none nearby: try another start or `index`.");
        }
    }

    @Override
    public boolean escape(double[] values, double[] vectors) {
        if (!mayTryAgain()) {
            return false;
        }
        int k = walk.index();
        int negative = (int) Arrays.stream(values).filter(value -> value < 0).count();
        if (negative == k || !walk.objective().admits(walk.current())) {
            restart(this::goBack);
            return setOut();
        }
        if (negative < k && walk.directionsChosen() && walk.maxMove().isEmpty()) {
            setOutAsChosen();
            return true;
        }
        boolean visited =
                base.length > 0 && Vectors.distance(base, walk.current().position()) < SAME_PLACE * walk.length();
        // Along a symmetry that was not declared, each escape only leads to another copy of the same point.
        boolean flatAgain =
                attempts > 0 && negative < k && values[negative] < FLAT * Vectors.largest(values, values.length);
        base = walk.current().position().clone();
        restart(() -> leave(
                (visited && negative < k) || flatAgain
                        ? softDirection()
                        : kick.mix(vectors, Math.min(negative, k), Math.max(negative, k), true)));
        return setOut();
    }

    /** A start at a minimum with chosen directions asks for just this, so it is no restart. */
    private void setOutAsChosen() {
        base = walk.current().position().clone();
        if (model.keepsToChosenDirections()) {
            beginPath(true);
            trust.step();
            return;
        }
        double[] alike = new double[walk.index()];
        Arrays.fill(alike, 1 / Math.sqrt(alike.length));
        double[] direction = blocks.allocate(1);
        blocks.combine(walk.directions(), alike.length, alike, 0, direction, 1);
        leave(direction);
        beginPath(true);
    }

    /** An escape is a step of its own, so it must leave the stationary point. */
    private boolean setOut() {
        if (route.isUnderWay()) {
            route.step();
        }
        return true;
    }

    /** Makes a jump to where the next path begins, or plans the way there if steps are limited. */
    private void restart(Runnable jump) {
        double[] origin = walk.current().position().clone();
        attempts++;
        walk.countRestart();
        jump.run();
        modelled = false;
        if (walk.maxMove().isPresent()) {
            route.replaceJumpFrom(origin, startSlope);
        }
    }

    private boolean mayTryAgain() {
        return walk.mayRestart() && attempts < (walk.costly() ? MOST_ATTEMPTS_IF_COSTLY : MOST_ATTEMPTS);
    }

    /** Every third attempt leaves from the start itself, since the valley below it may be the wrong place or endless. */
    private void goBack() {
        if (base.length == 0) {
            relax();
        } else {
            jumpTo(attempts % 3 == 0 ? start : base);
        }
        leave(softDirection());
    }

    private void relax() {
        jumpTo(start);
        double enough = 0.01 * walk.current().gradientNorm();
        trust.startAfresh();
        model.reset(0, false);
        attempt.begin();
        for (int step = 0; step < RELAXING_STEPS && walk.current().gradientNorm() > enough; step++) {
            if (trust.step() == TrustRegion.Outcome.STUCK || attempt.isLost(model.topCurvature(), true)) {
                jumpTo(start);
                break;
            }
        }
        base = walk.current().position().clone();
    }

    private double[] softDirection() {
        int wanted = walk.index() + EXTRA_MODES;
        Eigenpairs modes = kick.softModes(wanted);
        return kick.mix(modes.vectors(), 0, Math.min(wanted, modes.values().length), false);
    }

    private void leave(double[] direction) {
        double distance = kick.along(direction);
        trust.startWith(distance / 4);
    }

    private void jumpTo(double[] position) {
        blocks.copy(position, 0, walk.trial().position(), 0, 1);
        if (walk.objective().evaluate(walk.trial())) {
            walk.accept();
        }
    }

    @Override
    public Optional<LinearOperator> hessianEstimate() {
        return modelled ? model.estimate() : Optional.empty();
    }

    @Override
    public Map<String, double[]> save() {
        Map<String, double[]> arrays = new TreeMap<>();
        arrays.put("start", start.clone());
        arrays.put("base", base.clone());
        arrays.put("scalars", new double[] {trust.radius(), attempts, stuckAt});
        arrays.put("path", new double[] {modelled ? 1 : 0, startSlope});
        route.save(arrays);
        noise.save(arrays);
        attempt.save(arrays);
        if (modelled) {
            model.save(arrays);
        } else {
            arrays.put("lasting", model.lasting());
        }
        return arrays;
    }

    @Override
    public void restore(Map<String, double[]> arrays) {
        start = Saved.array(arrays, "start", blocks.length()).clone();
        base = Saved.array(arrays, "base").clone();
        double[] scalars = Saved.array(arrays, "scalars", 3);
        trust.radius(scalars[0]);
        attempts = (int) scalars[1];
        stuckAt = scalars[2];
        // Earlier releases stored neither of these.
        double[] path =
                arrays.getOrDefault("path", new double[] {1, walk.current().gradientNorm()});
        modelled = path[0] > 0;
        startSlope = path[1];
        route.restore(arrays);
        noise.restore(arrays);
        if (modelled || arrays.containsKey("attempt")) {
            attempt.restore(arrays);
        }
        if (modelled) {
            model.restore(arrays);
        } else if (arrays.containsKey("lasting")) {
            model.restoreLasting(Saved.array(arrays, "lasting", model.lasting().length));
        }
    }
}
