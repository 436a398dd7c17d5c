package io.saddlery.landscape;

import io.saddlery.api.energy.Preconditioned;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Steps away from a point and searches from there. It may end anywhere, so it finds points but makes no edges. */
final class Venture {
    /** The first step of a climb, as a share of the spacing between points. */
    private static final double CLIMB = 0.3;
    /** Jumps range from the spacing down to this many halvings of it. */
    private static final int JUMP_HALVINGS = 3;
    /** Most ventures that take longer than this lead nowhere, and another costs less. */
    private static final int ADAPTIVE_STEPS = 150;

    private static final int FIXED_STEPS = 10_000;
    /** A search this many first steps away has run off. */
    private static final double RUNAWAY = 100;

    private final Expedition expedition;
    private final Objective objective;
    private final Task task;
    private final Point point;

    Venture(Expedition expedition) {
        this.expedition = expedition;
        objective = expedition.objective;
        task = expedition.task;
        point = expedition.pointAt(task.position());
    }

    /** Goes up along stable modes, to an index one higher. */
    void climb() {
        Spectrum spectrum = expedition.spectrumAtOrigin().orElse(null);
        if (spectrum == null || spectrum.eigenvectors().size() < task.weights().length) {
            return;
        }
        double[] direction =
                expedition.combination(expedition.eigenvectors(spectrum, task.weights().length), task.weights());
        List<double[]> uphill = new ArrayList<>(spectrum.eigenvectors().subList(0, task.index()));
        uphill.add(objective.toUserDirection(direction, 0));
        double distance = Math.max(Reach.along(objective, point, direction), CLIMB * task.spacing());
        search(distance, direction, uphill.size(), uphill);
    }

    /** Goes in a random direction, to an index near the origin's. */
    void jump() {
        SplittableRandom random = expedition.random;
        EigenProblem hessian = objective.hessian(point);
        if (hessian.freeDimension() == 0) {
            return;
        }
        double[] direction = expedition.blocks.allocate(1);
        Arrays.setAll(direction, i -> random.nextGaussian());
        hessian.restrict(direction, 1);
        if (expedition.job.problem().energy() instanceof Preconditioned) {
            // On a fine grid, plain noise would excite only stiff modes, which relax straight back.
            hessian.precondition(direction, 1);
            hessian.precondition(direction, 1);
        }
        expedition.blocks.scale(1 / Vectors.norm(direction), direction, 0);
        int highest = Math.min(Planner.ceiling(expedition.job), hessian.freeDimension());
        int index = Math.max(0, Math.min(highest, task.index() + random.nextInt(-1, 3)));
        double longest = task.spacing() > 0
                ? task.spacing()
                : Math.scalb(Reach.along(objective, point, direction), JUMP_HALVINGS);
        search(longest * Math.pow(2, -random.nextDouble(JUMP_HALVINGS)), direction, index, List.of());
    }

    private void search(double distance, double[] direction, int index, List<double[]> uphill) {
        if (!expedition.move(point, distance, direction)) {
            return;
        }
        SearchSettings settings = expedition.job.search().withSeed(expedition.random.nextLong());
        if (settings.maxSteps().isEmpty()) {
            settings = settings.withMaxSteps(expedition.isAdaptive() ? ADAPTIVE_STEPS : FIXED_STEPS);
        }
        Leash leash = new Leash(point.position(), RUNAWAY * distance);
        expedition.keep(expedition.find(objective.toUser(point.position()), index, uphill, settings, leash));
    }
}
