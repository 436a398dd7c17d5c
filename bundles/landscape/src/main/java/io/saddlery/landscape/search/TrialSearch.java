package io.saddlery.landscape.search;

import io.saddlery.api.energy.Preconditioned;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.landscape.task.Task;
import io.saddlery.linalg.DistanceLimit;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Steps away from a point and searches from there. It may end anywhere, so it finds points but makes no edges. */
final class TrialSearch {
    /** The first step of a climb, as a share of the spacing between points. */
    private static final double CLIMB = 0.3;
    /** Jumps range from the spacing down to this many halvings of it. */
    private static final int JUMP_HALVINGS = 3;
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
        point = run.pointAt(task.position());
    }

    /** Goes up along stable modes, to an index one higher. */
    void climb() {
        Spectrum spectrum = run.spectrumAtOrigin().orElse(null);
        if (spectrum == null || spectrum.eigenvectors().size() < task.weights().length) {
            return;
        }
        double[] direction = run.combination(run.eigenvectors(spectrum, task.weights().length), task.weights());
        // A field's modes include those that change its conserved totals, which must stay.
        objective.hessian(point).restrict(direction, 1);
        if (Vectors.norm(direction) < 1e-3) {
            return;
        }
        run.blocks.scale(1 / Vectors.norm(direction), direction, 0);
        List<double[]> uphill = new ArrayList<>(spectrum.eigenvectors().subList(0, task.index()));
        uphill.add(objective.toUserDirection(direction, 0));
        double distance = Math.max(run.reach(point, direction), CLIMB * task.spacing());
        search(distance, direction, uphill.size(), uphill);
    }

    /** Goes in a random direction, to an index near the origin's. */
    void jump() {
        SplittableRandom random = run.random;
        EigenProblem hessian = objective.hessian(point);
        if (hessian.freeDimension() == 0) {
            return;
        }
        double[] direction = Vectors.gaussian(objective.dimension(), random);
        hessian.restrict(direction, 1);
        if (run.job.problem().energy() instanceof Preconditioned) {
            // On a fine grid, plain noise would excite only stiff modes, which relax straight back.
            hessian.precondition(direction, 1);
            hessian.precondition(direction, 1);
        }
        run.blocks.scale(1 / Vectors.norm(direction), direction, 0);
        int highest = Math.min(run.job.ceiling(), hessian.freeDimension());
        int index = Math.max(0, Math.min(highest, task.index() + random.nextInt(-1, 3)));
        double longest = task.spacing() > 0 ? task.spacing() : Math.scalb(run.reach(point, direction), JUMP_HALVINGS);
        search(longest * Math.pow(2, -random.nextDouble(JUMP_HALVINGS)), direction, index, List.of());
    }

    private void search(double distance, double[] direction, int index, List<double[]> uphill) {
        // A point may have more free directions than those beside it, as atoms in a line have.
        if (!run.move(point, distance, direction)
                || index > objective.hessian(point).freeDimension()) {
            return;
        }
        SearchSettings settings = run.job.search().withSeed(run.random.nextLong());
        if (settings.maxSteps().isEmpty()) {
            settings = settings.withMaxSteps(run.isAdaptive() ? ADAPTIVE_STEPS : FIXED_STEPS);
        }
        DistanceLimit limit = new DistanceLimit(point.position(), RUNAWAY * distance);
        run.keep(run.find(objective.toUser(point.position()), index, uphill, settings, limit));
    }
}
