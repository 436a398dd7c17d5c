package io.saddlery.integrator;

import io.saddlery.api.solver.Stepper;
import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Kernels;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * Saddle dynamics with inertia. A step or momentum that the user left out comes from the spectrum, which is measured
 * again at steps 16, 32, 64 and so on, and whenever the gradient has grown tenfold.
 */
final class MomentumStepper implements Stepper {
    private static final double SETBACK = 10;
    // Of 1 + |x|: the longest move when the step is the method's own choice.
    private static final double LONGEST_MOVE = 0.1;

    /**
     * What tells heavy ball from Nesterov.
     *
     * @param momentum the best momentum, from sqrt(beta mu)
     * @param looksAhead whether the gradient is taken ahead of the velocity, which restarts when it opposes the force
     */
    record Rule(DoubleUnaryOperator momentum, boolean looksAhead) {}

    private final Walk walk;
    private final Rule rule;
    private final Reflection reflection;
    private final Blocks blocks;
    private final boolean ownStep;
    private final boolean tunes;
    private final double[] velocity;
    private final double[] force;
    private double beta;
    private double momentum;
    private double leastGradient;
    private long steps;

    MomentumStepper(Kernels kernels, Walk walk, Rule rule) {
        this.walk = walk;
        this.rule = rule;
        reflection = new Reflection(kernels, walk);
        blocks = reflection.blocks();
        ownStep = walk.step().isEmpty();
        tunes = ownStep || walk.momentum().isEmpty();
        velocity = blocks.allocate(1);
        force = blocks.allocate(1);
    }

    @Override
    public void begin() {
        walk.initialiseDirections();
        tune();
    }

    private void tune() {
        SpectrumBounds bounds = tunes ? SpectrumBounds.measure(walk, blocks, true) : new SpectrumBounds(1, 1, 1);
        beta = walk.step().orElse(bounds.stableStep());
        momentum =
                walk.momentum().orElse(rule.momentum().applyAsDouble(Math.sqrt(Math.min(1, beta * bounds.smallest()))));
        leastGradient = walk.current().gradientNorm();
        walk.useStep(beta);
    }

    @Override
    public void step() {
        boolean setback = walk.current().gradientNorm() > SETBACK * leastGradient;
        if (tunes && (setback || (steps >= 16 && Long.bitCount(steps) == 1))) {
            tune();
            blocks.scale(setback ? 0 : 1, velocity, 0);
        }
        leastGradient = Math.min(leastGradient, walk.current().gradientNorm());
        reflection.force(force);
        // Until every uphill direction curves down, the dynamics is unstable and inertia would only feed that.
        boolean unstable = tunes && walk.index() > 0 && walk.curvatures()[walk.index() - 1] > 0;
        boolean restart = unstable || (rule.looksAhead() && blocks.dot(velocity, force) < 0);
        blocks.add(beta, force, 0, restart ? 0 : momentum, velocity, 0);
        double[] next = walk.trial().position();
        blocks.add(rule.looksAhead() ? momentum : 1, velocity, 0, 0, next, 0);
        blocks.add(rule.looksAhead() ? beta : 0, force, next);
        double shrink = 1;
        if (ownStep) {
            shrink = Math.min(1, LONGEST_MOVE * (1 + blocks.norm(walk.current().position(), 0)) / blocks.norm(next, 0));
            blocks.scale(shrink, velocity, 0);
        }
        blocks.add(1, walk.current().position(), 0, shrink, next, 0);
        steps++;
        walk.advance();
    }

    @Override
    public Map<String, double[]> save() {
        return Map.of(
                "velocity", velocity.clone(), "scalars", new double[] {beta, momentum, leastGradient, (double) steps});
    }

    @Override
    public void restore(Map<String, double[]> saved) {
        Saved.copy(saved, "velocity", velocity);
        double[] scalars = Saved.array(saved, "scalars", 4);
        beta = scalars[0];
        momentum = scalars[1];
        leastGradient = scalars[2];
        steps = (long) scalars[3];
    }
}
