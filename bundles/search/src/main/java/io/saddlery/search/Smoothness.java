package io.saddlery.search;

import io.saddlery.api.search.HessianMode;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * What the gradient does a short way to either side of a point, along a direction that mixes all the unknowns.
 *
 * @param bend how fast the Hessian changes with distance
 * @param kinked whether the curvature to one side is not the one at the point, or the energy jumps
 */
record Smoothness(double bend, boolean kinked) {
    /** The probes go this share of the problem's length, or far enough to pass the stationary point, up to a limit. */
    private static final double SHORT = 3e-5;

    private static final double LONGEST = 1e-2;

    /** A mismatch below this share of the softest curvature cannot change a sign. */
    private static final double HARMLESS = 0.1;

    /** A jump of the energy below this share of its size may be noise. */
    private static final double NOISE = 1e-5;

    static Smoothness around(
            EnergyObjective objective,
            LocalHessian hessian,
            WorkingPoint point,
            Reading reading,
            double toGo,
            RandomGenerator random) {
        double[] direction = mixture(objective, hessian, reading, random);
        double width = Vectors.norm(direction);
        double length = Math.min(Math.max(SHORT * objective.length(), 100 * toGo), LONGEST * objective.length());
        length = Math.max(
                length,
                objective.mode == HessianMode.EXACT
                        ? 1e-10 * Vectors.norm(point.position)
                        : hessian.differenceLength());
        double stride = length / width;
        Side front = Side.at(objective, hessian, point, direction, stride);
        Side back = Side.at(objective, hessian, point, direction, -stride);
        double[] ahead = front.slope();
        double[] behind = back.slope();
        if (!(width > 0) || !Double.isFinite(Vectors.distance(ahead, behind))) {
            return new Smoothness(Double.POSITIVE_INFINITY, false);
        }
        double[] expected = expected(objective, hessian, reading, direction, ahead, behind);
        boolean worseAhead = Vectors.distance(ahead, expected) > Vectors.distance(behind, expected);
        double[] far = worseAhead ? ahead : behind;
        double mismatch = Vectors.distance(far, expected);
        double harmless = Math.max(
                reading.hasZero() ? 0 : HARMLESS * reading.softestCurvature(),
                10 * reading.threshold() * width + 1e-14 * reading.scale() * Vectors.norm(point.position) / stride);
        double step = Math.max(Math.abs(front.rise()), Math.abs(back.rise()));
        double smoothRise =
                length * (point.gradientNorm + stride * Math.max(Vectors.norm(ahead), Vectors.norm(behind)));
        boolean kinked = step
                > 10 * smoothRise
                        + NOISE * (Math.abs(point.energy) + reading.scale() * Math.pow(objective.length(), 2));
        if (!kinked && mismatch > harmless) {
            // Beside a kink the gradient follows another straight line. A smooth bend follows none, and nor does noise.
            double side = worseAhead ? stride : -stride;
            double[] middle =
                    Side.at(objective, hessian, point, direction, side / 4).slope();
            double[] near =
                    Side.at(objective, hessian, point, direction, side / 16).slope();
            double squares = 0;
            for (int i = 0; i < far.length; i++) {
                squares += Math.pow((4 * far[i] - middle[i]) / 3 - (4 * middle[i] - near[i]) / 3, 2);
            }
            kinked = Math.sqrt(squares) < 0.1 * mismatch;
        }
        return new Smoothness(2 * mismatch / stride, kinked);
    }

    /** Every unknown has a share of about 1, and so has the softest mode. */
    private static double[] mixture(
            EnergyObjective objective, LocalHessian hessian, Reading reading, RandomGenerator random) {
        double[] direction = objective.blocks.allocate(1);
        Arrays.setAll(direction, i -> (0.5 + random.nextDouble()) * (random.nextBoolean() ? 1 : -1));
        hessian.restrict(direction, 1);
        reading.softest().ifPresent(j -> {
            double[] modes = reading.pairs().vectors();
            objective.blocks.add(
                    Math.copySign(1, objective.blocks.dot(modes, j, direction, 0)), modes, j, 1, direction, 0);
        });
        return direction;
    }

    /**
     * One probe.
     *
     * @param slope the change of the gradient for each unit of the stride; NaN outside the energy's domain
     * @param rise the change of the energy
     */
    private record Side(double[] slope, double rise) {
        static Side at(
                EnergyObjective objective,
                LocalHessian hessian,
                WorkingPoint point,
                double[] direction,
                double stride) {
            WorkingPoint probe = objective.newPoint();
            Vectors.move(point.position, stride, direction, probe.position);
            double factor = Double.isFinite(stride) && objective.evaluate(probe) ? 1 / stride : Double.NaN;
            double[] slope = new double[direction.length];
            Arrays.setAll(slope, i -> factor * (probe.gradient[i] - point.gradient[i]));
            hessian.restrict(slope, 1);
            return new Side(slope, probe.energy - point.energy);
        }
    }

    /** The Hessian's product with the direction, at no call where it is already known. */
    private static double[] expected(
            EnergyObjective objective,
            LocalHessian hessian,
            Reading reading,
            double[] direction,
            double[] ahead,
            double[] behind) {
        double[] product = new double[direction.length];
        int m = reading.count();
        if (objective.mode != HessianMode.EXACT) {
            Arrays.setAll(product, i -> (ahead[i] + behind[i]) / 2);
        } else if (hessian.symmetric() && m == hessian.freeDimension()) {
            double[] weights = new double[m];
            objective.blocks.gram(reading.pairs().vectors(), m, direction, 1, weights);
            Arrays.setAll(weights, j -> weights[j] * reading.pairs().values()[j]);
            objective.blocks.combine(reading.pairs().vectors(), m, weights, 0, product, 1);
        } else {
            hessian.apply(direction, product, 1);
        }
        return product;
    }
}
