package io.saddlery.search;

import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.ProbedSpace;
import io.saddlery.linalg.Vectors;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The index of a costly energy that has a model, in as few calls as will prove it.
 *
 * <p>p measured directions of negative curvature make the index at least p. To see that it is no more, a random vector z is
 * solved for, H y = z, in a growing space. While that meets no new negative curvature, it cannot shrink z's part along a
 * negative mode that is still hidden. That part is a standard normal number, so a small residual is a small chance of a miss.
 */
final class FrugalCheck {
    private static final double RISK = 0.01;
    /** The chance that a standard normal number lies within r of zero is at most r times this. */
    private static final double DENSITY = Math.sqrt(2 / Math.PI);

    private static final int MOST_CALLS = 400;
    /** With nothing learned, the proof would cost much of what the whole Hessian of this many directions does. */
    private static final int FEW = 24;
    /** A sign is sure at this many standard errors. */
    private static final double SURE = 4;
    /** A negative eigenvalue is refined to this share of its size, in at most this many calls. */
    private static final double ACCURACY = 0.1;

    private static final int MOST_REFINEMENTS = 8;
    /** Shares of the usual curvature on the axes: a residual that is settled, and an error that few samples cannot rule out. */
    private static final double SETTLED = 0.05;

    private static final double LEAST_ERROR = 0.002;
    private static final double LEAST_ERROR_IF_CENTRAL = 5e-5;

    private final CurvatureSamples samples;
    private final ProbedSpace space;
    private final ModelAxes axes;
    private final RandomGenerator random;

    FrugalCheck(CurvatureSamples samples, ModelAxes axes, RandomGenerator random) {
        this.samples = samples;
        this.axes = axes;
        this.random = random;
        space = samples.space;
    }

    /** Measures until the count is proved, and returns the chance of a miss; 1 if the calls ran out first. */
    double run(int expected) {
        axes.softest(expected + 1).forEach(samples::add);
        while (!axes.isLearned() && samples.free <= FEW && !samples.isWhole()) {
            samples.add(axes.random(random));
        }
        double chance = Double.NaN;
        while (Double.isNaN(chance)) {
            refineNegative();
            chance = solveForRandomVector();
            if (!samples.isCentral() && IntStream.range(0, space.size()).anyMatch(this::isUnsure)) {
                samples.makeCentral();
                chance = Double.NaN;
            }
        }
        return chance;
    }

    private void refineNegative() {
        for (int spent = 0, j = 0; j < space.size() && spent < MOST_REFINEMENTS * (j + 1); ) {
            Eigenpairs pairs = samples.plainPairs();
            if (pairs.values()[j] >= 0) {
                return;
            }
            double[] residual = residual(pairs, j);
            double[] correction = correction(residual, pairs.values()[j]);
            boolean rough = Vectors.dot(residual, correction) > -ACCURACY * pairs.values()[j];
            if (rough && samples.add(correction)) {
                spent++;
            } else {
                j++;
            }
        }
    }

    private double[] residual(Eigenpairs pairs, int j) {
        double[] weights = pairs.vector(j);
        return space.outside(
                axes.slopes(Vectors.plus(samples.product(weights), -pairs.values()[j], samples.tangent(weights))));
    }

    /** What a Ritz vector of negative curvature lacks, if the model is right outside the space; by conjugate gradients. */
    private double[] correction(double[] residual, double value) {
        double usual = usualCurvature();
        double[] rest = residual;
        double[] direction = rest;
        double[] solution = new double[rest.length];
        double enough = 0.01 * Vectors.dot(rest, rest);
        for (int step = 0; step < MOST_REFINEMENTS && Vectors.dot(rest, rest) > enough; step++) {
            double[] product = Vectors.plus(
                    Vectors.scaled(usual, direction), -value, space.outside(axes.slopes(axes.tangent(direction))));
            double squares = Vectors.dot(rest, rest);
            double share = squares / Vectors.dot(direction, product);
            solution = Vectors.plus(solution, share, direction);
            rest = Vectors.plus(rest, -share, product);
            direction = Vectors.plus(rest, Vectors.dot(rest, rest) / squares, direction);
        }
        return solution;
    }

    /** About how far below a negative Ritz value its eigenvalue lies, by second-order perturbation. */
    double unconverged(Eigenpairs pairs, int j) {
        double[] residual = residual(pairs, j);
        return Vectors.dot(residual, correction(residual, pairs.values()[j]));
    }

    private double usualCurvature() {
        return Math.sqrt(IntStream.range(0, space.size())
                .mapToDouble(j -> Vectors.dot(space.product(j), space.product(j)))
                .sorted()
                .skip(space.size() / 2)
                .findFirst()
                .orElse(0));
    }

    /** The size below which Ritz value j of the space has no sure sign. */
    double margin(int j) {
        return SURE
                * Math.max(
                        samples.error(space.weights(j)),
                        (samples.isCentral() ? LEAST_ERROR_IF_CENTRAL : LEAST_ERROR) * usualCurvature());
    }

    private boolean isUnsure(int j) {
        return Math.abs(space.value(j)) <= margin(j);
    }

    private long notPositive() {
        return IntStream.range(0, space.size())
                .filter(j -> space.value(j) <= margin(j))
                .count();
    }

    /**
     * One random vector meets only one mode of a repeated eigenvalue. So when it finds a mode that is not positive, this
     * returns NaN, and another must be tried.
     */
    private double solveForRandomVector() {
        long before = notPositive();
        double[] z = axes.random(random);
        // The residuals of successive spaces are orthogonal, so their best combination is smaller than any of them.
        double inverseSquares = 0;
        while (!samples.isWhole()) {
            if (space.size() >= MOST_CALLS) {
                return 1;
            }
            int passing = IntStream.range(0, space.size())
                    .filter(j -> isUnsure(j) && Vectors.norm(space.residual(j)) > SETTLED * usualCurvature())
                    .findFirst()
                    .orElse(-1);
            if (passing >= 0 && samples.add(space.residual(passing))) {
                continue;
            }
            if (notPositive() > before) {
                return Double.NaN;
            }
            before = notPositive();
            double[] residual = residualOf(z);
            inverseSquares += 1 / Vectors.dot(residual, residual);
            double chance = DENSITY / Math.sqrt(inverseSquares);
            if (chance <= RISK || !samples.add(residual)) {
                return chance;
            }
        }
        return 0;
    }

    /** What is left of z by the solution within the space. */
    private double[] residualOf(double[] z) {
        double[] residual = space.outside(z);
        for (int j = 0; j < space.size(); j++) {
            if (!isUnsure(j)) {
                Vectors.move(residual, -Vectors.dot(space.vector(j), z) / space.value(j), space.residual(j), residual);
            }
        }
        return residual;
    }

    /** The Newton step for a gradient: measured within the space, and by the model outside it. */
    double[] newtonStep(double[] gradient) {
        double[] slopes = axes.slopes(gradient);
        double[] step = Vectors.scaled(1 / usualCurvature(), space.outside(slopes));
        for (int j = 0; j < space.size(); j++) {
            if (!isUnsure(j)) {
                Vectors.move(step, Vectors.dot(space.vector(j), slopes) / space.value(j), space.vector(j), step);
            }
        }
        return axes.tangent(step);
    }

    /** The size of the Hessian, as its mean curvature along the unknowns. */
    double scale() {
        return usualCurvature() * axes.stiffness();
    }
}
