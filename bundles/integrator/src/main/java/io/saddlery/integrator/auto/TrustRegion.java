package io.saddlery.integrator.auto;

import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Blocks;

/** Takes the model's steps, and keeps them as long as the model has earned. */
final class TrustRegion {

    // Bounds on CurvatureModel.error: grow the radius, shrink it, and take the step back.
    static final double GOOD = 0.25;
    static final double POOR = 0.75;
    private static final double USELESS = 2;
    private static final double GROW = 1.75;

    enum Outcome {
        /** The model's full step, after which its directions still held. */
        SETTLED,
        /** A step cut short by the radius, or one that upset the directions. */
        UNSETTLED,
        /** No step: the radius has shrunk to round-off. */
        STUCK
    }

    private final Walk walk;
    private final Blocks blocks;
    private final CurvatureModel model;
    private final double longest;
    private final double[] step;
    private double radius;

    TrustRegion(Walk walk, Blocks blocks, CurvatureModel model) {
        this.walk = walk;
        this.blocks = blocks;
        this.model = model;
        // A little short, so that the round-off of the new position cannot pass the limit.
        longest = (1 - 1e-6) * walk.maxMove().orElse(Double.POSITIVE_INFINITY);
        step = blocks.allocate(1);
    }

    double radius() {
        return radius;
    }

    void radius(double length) {
        radius = Math.min(length, longest);
    }

    void startAfresh() {
        startWith(0);
    }

    /** With this radius, or afresh if it is 0. */
    void startWith(double length) {
        radius(length > 0 ? length : model.firstRadius() * walk.length());
    }

    Outcome step() {
        double roundOff = 1e-16 * blocks.norm(walk.current().position(), 0) + 1e-100 * walk.length();
        while (radius > roundOff) {
            boolean limited = model.propose(radius, step);
            double length = model.lengthOf(step, blocks);
            if (!(length > roundOff / 8)) {
                break;
            }
            double excess = walk.maxMove().isPresent() ? walk.lengthOf(step) / longest : 0;
            if (excess > 1) {
                radius = 0.98 * Math.min(radius, length) / excess;
                continue;
            }
            double[] next = walk.trial().position();
            blocks.copy(step, 0, next, 0, 1);
            blocks.add(1, walk.current().position(), next);
            double error = walk.objective().evaluate(walk.trial()) ? model.error(step) : Double.POSITIVE_INFINITY;
            if (error <= USELESS
                    || (Double.isFinite(error)
                            && walk.trial().gradientNorm() < walk.current().gradientNorm())) {
                resize(length, error);
                walk.accept();
                // A constraint may have bent the step.
                blocks.copy(walk.current().position(), 0, step, 0, 1);
                blocks.add(-1, walk.trial().position(), step);
                return model.learn(step) || limited ? Outcome.UNSETTLED : Outcome.SETTLED;
            }
            radius = Math.min(radius, length) / 4;
        }
        return Outcome.STUCK;
    }

    private void resize(double length, double error) {
        if (error > POOR) {
            radius = Math.min(radius, length) * 0.5;
        } else if (error < GOOD) {
            radius(Math.max(radius, GROW * Math.min(radius, length)));
        }
    }
}
