package io.saddlery.landscape.search;

import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.Preconditioned;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.landscape.task.Finding;
import io.saddlery.landscape.task.Task;
import io.saddlery.linalg.DistanceLimit;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Steps away from a point and searches from there. It may end anywhere, so it finds points but makes no edges. */
final class TrialSearch {
    // The longest first steps, in spacings. A search for the origin's own index falls back to it from much nearer.
    private static final double SLIDE = 0.3;
    private static final double CLIMB = 1.2;
    private static final double LEAP = 2.5;
    /** Points are not evenly spaced, so a first step is shortened at random, by up to this factor. */
    private static final double SPREAD = 3;
    /** Until a path has been followed, the spacing is taken to be this many reaches. */
    private static final double REACHES_APART = 4;
    /** A search is stopped this share of the spacing short of its end, which is well within a point's reach. */
    private static final double ARRIVED = 1e-3;
    /** Most trials that take longer than this lead nowhere, and another costs less. */
    private static final int ADAPTIVE_STEPS = 150;

    private static final int FIXED_STEPS = 10_000;
    /** A search this many first steps away has run off. */
    private static final double RUNAWAY = 100;

    private final TaskRun run;
    private final Objective objective;
    private final Task task;
    private final Point point;

    TrialSearch(TaskRun run) {
        this.run = run;
        objective = run.objective;
        task = run.task;
        point = run.pointAt(task.lead().map(lead -> lead.sighting().position()).orElse(task.position()));
    }

    /** Goes up along stable modes, to an index one higher. */
    void climb() {
        alongModes((modes, direction) -> {
            List<double[]> uphill = new ArrayList<>(modes.subList(0, task.index()));
            uphill.add(direction);
            double distance = Math.max(run.reach(point, direction), shortened(CLIMB * task.spacing()));
            search(distance, direction, uphill.size(), uphill);
        });
    }

    /** Goes down along unstable modes, to an index one lower. */
    void slide() {
        alongModes((modes, direction) ->
                search(SLIDE * spacing(direction), direction, task.index() - 1, Descent.without(direction, modes)));
    }

    /** Goes far along the lowest modes, to the same index. */
    void sidestep() {
        alongModes(
                (modes, direction) -> search(shortened(LEAP * spacing(direction)), direction, task.index(), List.of()));
    }

    /** Goes in a random direction, to the origin's index or, below the one wanted, perhaps the next. */
    void jump() {
        EigenProblem hessian = objective.hessian(point);
        if (hessian.freeDimension() == 0) {
            return;
        }
        double[] direction = Vectors.gaussian(objective.dimension(), run.random);
        hessian.restrict(direction, 1);
        if (run.job.problem().energy() instanceof Preconditioned
                || run.job.problem().energy() instanceof Fields) {
            // On a fine grid, plain noise would excite only stiff modes, which relax straight back.
            hessian.precondition(direction, 1);
            hessian.precondition(direction, 1);
        }
        run.blocks.scale(1 / Vectors.norm(direction), direction, 0);
        int highest = Math.min(run.job.highestFollowed(), hessian.freeDimension());
        int index = Math.min(highest, task.index() + run.random.nextInt(2));
        search(shortened(LEAP * spacing(direction)), direction, index, List.of());
    }

    /** Goes on from where an earlier trial stopped. */
    void confirm(Finding sighting) {
        if (hasRoomFor(sighting.index())) {
            run.keep(run.find(sighting.position(), sighting.index(), List.of(), settings(), progress -> {}));
        }
    }

    /** Hands on the eigenvectors that the task weighs, and the unit direction that they make up. */
    private void alongModes(BiConsumer<List<double[]>, double[]> leave) {
        Spectrum spectrum = run.spectrumAtOrigin().orElse(null);
        if (spectrum == null || spectrum.eigenvectors().size() < task.weights().length) {
            return;
        }
        List<double[]> modes = run.eigenvectors(spectrum, task.weights().length);
        double[] direction = run.combination(modes, task.weights());
        // A field's modes include those that change its conserved totals, which must stay.
        objective.hessian(point).restrict(direction, 1);
        if (Vectors.norm(direction) >= 1e-3) {
            run.blocks.scale(1 / Vectors.norm(direction), direction, 0);
            leave.accept(modes, direction);
        }
    }

    private double spacing(double[] direction) {
        return task.spacing() > 0 ? task.spacing() : REACHES_APART * run.reach(point, direction);
    }

    private double shortened(double distance) {
        return distance * Math.pow(SPREAD, -run.random.nextDouble());
    }

    /** A point may have more free directions than those beside it, as atoms in a line have. */
    private boolean hasRoomFor(int index) {
        return index <= objective.hessian(point).freeDimension();
    }

    private void search(double distance, double[] direction, int index, List<double[]> uphill) {
        if (!run.move(point, distance, direction) || !hasRoomFor(index)) {
            return;
        }
        Arrival arrival = new Arrival(ARRIVED * (task.spacing() > 0 ? task.spacing() : distance));
        DistanceLimit limit = new DistanceLimit(point.position(), RUNAWAY * distance);
        SearchResult end = run.find(objective.toUser(point.position()), index, uphill, settings(), limit.and(arrival));
        if (end.status() == Status.CANCELLED && arrival.cancelled()) {
            run.sight(Finding.sighting(end.position(), end.energy(), end.gradientNorm(), index, arrival.toGo()));
        } else {
            run.keep(end);
        }
    }

    private SearchSettings settings() {
        SearchSettings settings = run.job.search().withSeed(run.random.nextLong());
        return settings.maxSteps().isPresent()
                ? settings
                : settings.withMaxSteps(run.isAdaptive() ? ADAPTIVE_STEPS : FIXED_STEPS);
    }
}
