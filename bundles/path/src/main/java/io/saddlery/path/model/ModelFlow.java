package io.saddlery.path.model;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.path.FlowObserver;
import io.saddlery.api.path.FlowResult;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Follows the gradient flow of a costly energy at one call a step. Each step is the exact flow of a quadratic model in the
 * energy's curved coordinates, and is as long as the model's forecasts have earned.
 */
public final class ModelFlow {
    /**
     * How closely the flow is followed.
     *
     * @param first the first step, as a share of the problem's length
     * @param longest the longest step, likewise
     * @param error the error of a forecast at which steps keep their length
     */
    public record Pace(double first, double longest, double error) {
        /** For a path that is wanted for itself. */
        public static final Pace FINE = new Pace(0.4, 1.2, 0.18);

        /** For when it only matters where the path ends. */
        public static final Pace BRISK = new Pace(1, 2.5, 0.6);

        /** With no chart, the model begins by knowing nothing, and longer steps now and then cross a small well. */
        static final Pace WITHOUT_CHART = new Pace(0.2, 0.5, 0.18);
    }

    private static final int MOST_STEPS = 300;
    private static final double MOST_GROWTH = 1.6;
    /** A step is taken back if its gradients leave this share of the change in energy unexplained. */
    private static final double HIDDEN = 0.6;

    private static final double AFTER_A_RISE = 0.4;

    /** Shares of the problem's length: a search takes over this near the model's minimum, or when steps are this short. */
    private static final double HAND_OVER = 0.05;

    private static final double SHORTEST = 2e-3;

    /** Below this share of the length, a poor forecast is the fault of the Hessian, and a shorter step would not mend it. */
    private static final double SHORT = 0.2;

    /** A slope that is small enough ends the flow once it has fallen by this factor. */
    private static final double SLOWED = 10;

    /** In the length of a step, plain distance weighs this much against the change of the chart's coordinates. */
    private static final double PLAIN = 0.5;

    private final Objective objective;
    private final double length;
    private final Pace pace;
    private final double[] mobility;
    private final List<Sample> calls;
    private Point point;
    private Sample here;
    private LearnedHessian model;
    private Point resting;
    private double stiffness;

    /**
     * @param saddle in working coordinates, like the {@code earlier} calls
     * @param masses one for each unknown of the user, or none
     */
    public ModelFlow(
            Objective objective, double length, Pace pace, double[] saddle, double[] masses, List<Sample> earlier) {
        this.objective = objective;
        this.length = length;

        mobility = mobility(objective, masses);
        calls = new ArrayList<>(earlier);
        point = objective.newPoint();
        resting = objective.newPoint();
        System.arraycopy(saddle, 0, resting.position(), 0, saddle.length);
        objective.evaluate(resting);
        here = Sample.of(resting);
        if (earlier.isEmpty()) {
            calls.add(here);
        }
        this.pace = objective.chart(resting).isPresent() ? pace : Pace.WITHOUT_CHART;
        model = learned();
    }

    private static double[] mobility(Objective objective, double[] masses) {
        double[] mobility = new double[objective.dimension()];
        Arrays.fill(mobility, 1);
        if (masses.length > 0) {
            double[] scaled = objective.toWorking(masses);
            double[] units = objective.toWorking(
                    DoubleStream.generate(() -> 1).limit(masses.length).toArray());
            // A weight of the working coordinates may stand for the mass already.
            Arrays.setAll(mobility, i -> Math.sqrt(units[i] / scaled[i]) * units[i]);
        }
        return mobility;
    }

    private LearnedHessian learned() {
        LearnedHessian learned =
                LearnedHessian.at(objective.chart(resting).orElseGet(Lift::plainChart), here.position(), calls, length);
        stiffness = learned.lift.meanStiffness();
        return learned;
    }

    /** Where the flow has got to, in the user's coordinates. */
    public double[] position() {
        return objective.toUser(here.position());
    }

    /** The model's Hessian there, in the user's coordinates; empty unless the energy has a chart. */
    public Optional<LinearOperator> hessian() {
        LearnedHessian last = model;
        int d = position().length;
        return objective.chart(resting).map(chart -> last.inUserCoordinates(objective, d));
    }

    /** Leaves along a direction of the user's. It has {@code RESTED} when a search should go the last short stretch. */
    public FlowResult.Ending follow(double[] direction, double enough, FlowObserver observer) {
        double radius = pace.first * length;
        double[] first = objective.toWorking(direction);
        boolean left = false;
        double steepest = 0;
        for (int steps = 0; steps < MOST_STEPS && radius > SHORTEST * length; steps++) {
            double[] move = left ? flow(radius) : Vectors.scaled(radius / lengthOf(first), first);
            double moved = lengthOf(move);
            if (!Double.isFinite(moved)) {
                break;
            }
            boolean arriving = moved < 0.99 * radius;
            double slope = Vectors.norm(here.gradient());
            steepest = Math.max(steepest, slope);
            // Noise keeps a model from ever seeming to arrive, and beside the saddle the slope is small too.
            boolean level = slope < enough && (arriving || steepest > SLOWED * slope);
            if (level || (arriving && moved < HAND_OVER * length)) {
                return FlowResult.Ending.RESTED;
            }
            System.arraycopy(model.lift.after(move), 0, point.position(), 0, move.length);
            boolean finite = objective.evaluate(point);
            Sample there = Sample.of(point);
            calls.add(there);
            double error = finite ? model.error(here, there) : Double.POSITIVE_INFINITY;
            if (finite && isDown(there, left, moved)) {
                left = true;
                here = there;
                Point spare = resting;
                resting = point;
                point = spare;
                if (!objective.admits(resting)) {
                    return FlowResult.Ending.LOST;
                }
                if (observer.stopsAt(position(), here.energy(), arriving ? moved : Double.POSITIVE_INFINITY)) {
                    return FlowResult.Ending.STOPPED;
                }
                double growth = Math.min(MOST_GROWTH, pace.error / error);
                double earned = moved * Math.max(moved < SHORT * length ? MOST_GROWTH : 0.5, growth);
                radius = Math.min(pace.longest * length, arriving ? Math.max(radius, earned) : earned);
            } else {
                radius = AFTER_A_RISE * moved;
            }
            model = learned();
        }
        return left ? FlowResult.Ending.HANDED_OVER : FlowResult.Ending.LOST;
    }

    /** Whether a step has gone down, and crossed no hill or hollow on its way. */
    private boolean isDown(Sample there, boolean left, double moved) {
        double rise = there.energy() - here.energy();
        double[] step = Vectors.plus(there.position(), -1, here.position());
        double size = Math.max(Math.abs(rise), Math.abs(Vectors.dot(here.gradient(), step)) / 2);
        boolean smooth = moved < SHORT * length || Math.abs(rise - model.trapezoid(here, there)) < HIDDEN * size;
        // The gradient that is left at a saddle may make one side begin uphill.
        return smooth && (rise < 0 || (!left && Vectors.dot(there.gradient(), step) < 0));
    }

    private double[] flow(double radius) {
        EigenProblem free = objective.hessian(resting);
        UnaryOperator<double[]> restricted = vector -> {
            double[] copy = vector.clone();
            free.restrict(copy, 1);
            return copy;
        };
        double[] gradient = restricted.apply(here.gradient());
        return Vectors.norm(gradient) == 0
                ? gradient
                : restricted.apply(
                        new LinearFlow(v -> restricted.apply(model.times(restricted.apply(v))), gradient, mobility)
                                .move(move -> lengthOf(move) / radius));
    }

    /** A move counts for more where it changes the stiff coordinates. */
    private double lengthOf(double[] move) {
        double[] change = model.lift.coordinates.times(move);
        return Math.sqrt((PLAIN * Vectors.dot(move, move) + Vectors.dot(change, change) / stiffness) / (1 + PLAIN));
    }
}
