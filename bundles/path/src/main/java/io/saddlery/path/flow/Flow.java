package io.saddlery.path.flow;

import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Vectors;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The continuous saddle dynamics x' = -(I - 2VV')g, followed with error control. No step is accelerated, so the path
 * cannot jump into another basin. With no uphill direction it is the gradient flow.
 */
final class Flow {
    private static final double RADIUS_MARGIN = 1.25;
    private static final int POWER_STEPS = 6;
    /** The radius changes slowly, and a step that fails measures it anyway. */
    private static final int STEPS_PER_POWER_STEP = 4;
    /** The error per unit length allowed along the path, where it cannot lead into another basin. */
    private static final double TIMING = 0.05;
    /** A step counts as this share of the extent longer than it is, so that the creep at either end costs little. */
    private static final double SHORTEST_STEP = 0.02;
    /** The most that the directions should turn in one step, in radians. */
    private static final double TURN = 0.25;
    /** The path is not thought to be arriving until it has slowed to this share of its top speed. */
    private static final double SLOWED = 0.05;

    private final Objective objective;
    private final Blocks blocks;
    private final UphillDirections directions;
    private final ChebyshevStep chebyshev;
    private final double[] origin;
    private final double reach;
    private final double accuracy;
    private final double[] stiffest;
    private final double[] product;
    private Point current;
    private Point trial;
    private double[] velocity;
    private double[] trialVelocity;
    private double radius;
    private double h;
    private int taken;
    private double topSpeed;
    private double remaining = Double.POSITIVE_INFINITY;

    /**
     * @param start an evaluated point, which the flow takes over
     * @param reach the distance over which the energy is nearly quadratic there
     * @param accuracy the error allowed per unit of the path's length
     */
    Flow(
            Objective objective,
            Blocks blocks,
            SplittableRandom random,
            Point start,
            List<double[]> uphill,
            double reach,
            double accuracy) {
        this.objective = objective;
        this.blocks = blocks;
        this.reach = reach;
        this.accuracy = accuracy;
        current = start;
        trial = objective.newPoint();
        origin = start.position().clone();
        chebyshev = new ChebyshevStep(origin.length);
        velocity = blocks.allocate(1);
        trialVelocity = blocks.allocate(1);
        product = blocks.allocate(1);
        stiffest = blocks.allocate(1);
        blocks.randomise(stiffest, 1, random);
        EigenProblem hessian = objective.hessian(start);
        directions = new UphillDirections(blocks, hessian, uphill);
        hessian.restrict(stiffest, 1);
        measureRadius(hessian, POWER_STEPS);
        directions.reflect(start.gradient(), velocity);
        h = Math.min(Math.sqrt(accuracy) * reach / 2 / start.gradientNorm(), 100 / radius);
    }

    Point current() {
        return current;
    }

    UphillDirections directions() {
        return directions;
    }

    /** The size of the region that the path has crossed. */
    double extent() {
        return Math.max(reach, Vectors.distance(current.position(), origin));
    }

    /** How far the path would still go at its present rate of slowing; infinite until it has slowed. */
    double toGo() {
        return current.gradientNorm() <= SLOWED * topSpeed ? remaining : Double.POSITIVE_INFINITY;
    }

    /** Tries one step. Returns false if the path cannot be followed further. */
    boolean step() {
        double speed = current.gradientNorm();
        h = Math.min(h, ChebyshevStep.longestStep(2 * radius));
        double[] next = chebyshev.step(this::slope, current.position(), velocity, h, radius);
        if (next == null || !slope(next, trialVelocity)) {
            return shorten(0.25);
        }
        double moved = Vectors.distance(trial.position(), current.position());
        double error = localError(moved) / (accuracy * (moved + SHORTEST_STEP * extent()));
        double factor = Math.min(0.85 / Math.sqrt(error), Math.max(reach / 4, extent() / 8) / moved);
        if (!(error <= 1 && factor > 0.5)) {
            return shorten(factor > 0.2 ? factor : 0.2);
        }
        accept(moved);
        topSpeed = Math.max(topSpeed, speed);
        EigenProblem hessian = objective.hessian(current);
        measureRadius(hessian, ++taken % STEPS_PER_POWER_STEP == 0 ? 1 : 0);
        double angle = directions.turn(hessian, h, radius);
        directions.reflect(current.gradient(), velocity);
        h *= Math.min(Math.min(factor, 3), Math.max(0.2, TURN / angle));
        return h > 0 && Double.isFinite(radius);
    }

    private boolean slope(double[] position, double[] slope) {
        blocks.copy(position, 0, trial.position(), 0, 1);
        boolean finite = objective.evaluate(trial);
        directions.reflect(trial.gradient(), slope);
        return finite;
    }

    /**
     * How far the step is from the trapezoidal rule, scaled as its authors do. The part along the step only changes when
     * the path passes a place, so it counts for less.
     */
    private double localError(double moved) {
        double[] from = current.position();
        double[] to = trial.position();
        double squares = 0;
        double along = 0;
        for (int i = 0; i < from.length; i++) {
            double error = 0.8 * (from[i] - to[i]) + 0.4 * h * (velocity[i] + trialVelocity[i]);
            squares += error * error;
            along += error * (to[i] - from[i]);
        }
        along = moved == 0 ? 0 : along / moved;
        double discount = Math.min(1, accuracy / TIMING);
        return Math.sqrt(Math.max(0, squares - along * along) + Math.pow(discount * along, 2));
    }

    private void accept(double moved) {
        double braking = 0;
        for (int i = 0; i < velocity.length; i++) {
            braking += (velocity[i] - trialVelocity[i]) * (trial.position()[i] - current.position()[i]);
        }
        remaining = moved == 0
                ? 0
                : braking > 0 ? trial.gradientNorm() * moved * moved / braking : Double.POSITIVE_INFINITY;

        Point previous = current;
        current = trial;
        trial = previous;
    }

    /** A step may have failed because the radius is larger than was thought. */
    private boolean shorten(double factor) {
        h *= factor;
        measureRadius(objective.hessian(current), 2);
        return h * radius > 1e-12 || h * current.gradientNorm() > 1e-12 * reach;
    }

    /** Power iteration, carried on from step to step. */
    private void measureRadius(EigenProblem hessian, int steps) {
        for (int i = 0; i < steps; i++) {
            hessian.apply(stiffest, product, 1);
            double size = Vectors.norm(product);
            radius = RADIUS_MARGIN * size / Vectors.norm(stiffest);
            if (size > 0) {
                blocks.add(1 / size, product, 0, 0, stiffest, 0);
            }
        }
    }
}
