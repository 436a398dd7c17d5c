package io.saddlery.search;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Fields;
import io.saddlery.geometry.AtomDistances;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The distance over which an energy changes its shape, measured along one line. It is the unit of every length that a
 * search uses, so that no result depends on the units of the unknowns.
 *
 * @param length where the gradient has departed from a straight line by about its own size
 * @param direction the unit vector of the line; empty if the length was not measured
 * @param change how the gradient changed along it
 */
record Reach(double length, double[] direction, double[] change) {
    /** The stiffness of a bond changes severalfold over this share of its length. */
    private static final double SHARE_OF_BOND = 0.2;

    /** A departure between these bounds is large enough to measure, and small enough to extrapolate from. */
    private static final double SLIGHT = 3e-4;

    private static final double STRONG = 0.5;

    /** A length that is too short costs a few steps, and one that is too long may cost the saddle. */
    private static final double MOST_EXTRAPOLATION = 5;

    /** The first trial goes this share of the size of the unknowns. */
    private static final double FIRST_SHARE = 0.4;

    /** The inner point of a trial. An irrational share cannot fall in step with a periodic energy. */
    private static final double INNER = 0.381966;

    /** An energy is taken to be quadratic if it still is after this many leaps of this factor. */
    private static final int MOST_LEAPS = 3;

    private static final double LEAP = 1e4;
    /** Below this share of the energy, a change of the energy is mostly round-off or noise. */
    private static final double RESOLVED = 1e-6;

    private static final double LEVEL = 0.02;
    private static final int MOST_TRIALS = 14;
    private static final double MOSTLY_TANGENT = 0.9;
    /** After one smoothing, the gradient's change along the line would still be as rough as the gradient. */
    private static final int SMOOTHINGS = 2;

    static Reach stated(double length) {
        return new Reach(length, new double[0], new double[0]);
    }

    /** Atoms need no calls, since their spacing tells. */
    static Reach measure(EnergyObjective objective, WorkingPoint point) {
        if (objective.energy instanceof Atomic atoms && objective.coordinates.isEuclidean()) {
            double spacing = AtomDistances.spacing(atoms.structure(), point.userPosition);
            if (spacing > 0) {
                return stated(SHARE_OF_BOND * spacing);
            }
        }
        double[] downhill = downhill(objective, point);
        LinearOperator smoother = objective.sparsity.smoother(point).orElse(null);
        if (smoother == null) {
            return new Line(objective, point, downhill, point.gradientNorm).measure();
        }
        double[] smooth = smoothed(objective, point, smoother, downhill);
        double slope = Vectors.dot(smooth, point.gradient);
        Reach soft = new Line(objective, point, Vectors.scaled(slope < 0 ? 1 : -1, smooth), Math.abs(slope)).measure();
        if (objective.energy instanceof Fields) {
            return soft;
        }
        // The softest modes may belong to a part of the energy that is quadratic.
        Reach plain = new Line(objective, point, downhill, point.gradientNorm).measure();
        return new Reach(Math.min(soft.length, plain.length), plain.direction, plain.change);
    }

    /** A random direction stands in at a stationary point, where a constraint may leave round-off that is normal to it. */
    private static double[] downhill(EnergyObjective objective, WorkingPoint point) {
        double[] tangent = point.gradient.clone();
        objective.makeTangent(point, tangent);
        if (Vectors.norm(tangent) > MOSTLY_TANGENT * point.gradientNorm) {
            tangent = point.gradient;
        } else {
            tangent = Vectors.gaussian(tangent.length, new SplittableRandom(1));
            objective.makeTangent(point, tangent);
        }
        double[] direction = Vectors.unit(tangent).orElse(tangent.clone());
        objective.blocks.scale(-1, direction, 0);
        return direction;
    }

    /**
     * On a fine grid the gradient is mostly stiff modes, along which the energy is quadratic for a long way. Each field gets
     * an equal share of the result, as the softest one may be quadratic too.
     */
    private static double[] smoothed(
            EnergyObjective objective, WorkingPoint point, LinearOperator smoother, double[] rough) {
        double[] smooth = rough;
        for (int pass = 0; pass < SMOOTHINGS; pass++) {
            double[] next = new double[rough.length];
            smoother.apply(smooth, next, 1);
            objective.makeTangent(point, next);
            smooth = Vectors.unit(next).orElse(smooth);
        }
        for (int[] field : FieldUnits.coordinatesByField(objective)) {
            double[] all = smooth;
            double size =
                    Vectors.norm(Arrays.stream(field).mapToDouble(i -> all[i]).toArray());
            Arrays.stream(field).forEach(i -> all[i] /= size > 0 ? size : 1);
        }
        objective.makeTangent(point, smooth);
        return Vectors.unit(smooth).orElse(rough);
    }

    /** A line from a point: downhill, or a random one from a stationary point. */
    private static final class Line {
        private final EnergyObjective objective;
        private final WorkingPoint point;
        private final WorkingPoint probe;
        private final double[] direction;
        private final double[] change;
        private final double slope;
        private double curvature;

        Line(EnergyObjective objective, WorkingPoint point, double[] direction, double slope) {
            this.objective = objective;
            this.point = point;
            this.direction = direction;
            this.slope = slope;
            probe = objective.newPoint();
            change = new double[objective.dimension()];
        }

        Reach measure() {
            double size = sizeAlongLine();
            double fall = Math.abs(point.energy) / slope;
            double first = size > 0 ? FIRST_SHARE * size : fall > 0 && Double.isFinite(fall) ? FIRST_SHARE * fall : 0.1;
            // A long difference is given for a noisy gradient, and noise would pass for a change of shape.
            double shortest = 30 * objective.statedDifferenceLength().orElse(0);
            double distance = Math.max(first, shortest);
            double straight = 0;
            double bent = Double.POSITIVE_INFINITY;
            int leaps = 0;
            for (int trial = 0; trial < MOST_TRIALS && leaps <= MOST_LEAPS; trial++) {
                double departure = departureOver(distance);
                if (departure >= SLIGHT && departure <= STRONG) {
                    return within(distance * Math.min(MOST_EXTRAPOLATION, 1 / Math.pow(departure, 0.75)), size);
                }
                if (departure < SLIGHT) {
                    straight = distance;
                    leaps += departure * LEAP < 0.1 && Double.isInfinite(bent) ? 1 : 0;
                    distance *= Math.min(LEAP, 0.1 / departure);
                } else {
                    bent = distance;
                    distance /= Math.scalb(6.0, trial);
                }
                if (bent < 8 * Math.max(straight, shortest / 4)) {
                    return within(bent, size);
                }
                distance = distance > straight && distance < bent ? distance : Math.sqrt(straight * bent);
                distance = Math.max(distance, shortest);
            }
            // Quadratic at every scale, or kinked at every scale: only the start suggests a length.
            double suggested = Math.max(size, straight > 0 ? newtonLength() : 0);
            return new Reach(Math.max(suggested > 0 ? suggested : 1, shortest), direction, change);
        }

        /** A stiff quadratic term can hide the change of a soft one, so the start's own size bounds the length. */
        private Reach within(double length, double size) {
            double suggested = Math.max(size, newtonLength());
            double bound = suggested > 0 ? Math.max(30 * suggested, 0.01 * length) : length / 3;
            return new Reach(Math.min(length, bound), direction, change);
        }

        private double newtonLength() {
            return curvature > 0 ? slope / curvature : 0;
        }

        /** The size of the unknowns that the line moves. */
        private double sizeAlongLine() {
            double squares = 0;
            double spread = 0;
            for (int i = 0; i < direction.length; i++) {
                squares += Math.pow(point.position[i] * direction[i], 2);
                spread += Math.pow(direction[i], 4);
            }
            return Math.sqrt(squares / spread);
        }

        /** How far the gradient is from changing linearly over this distance, relative to its size. */
        private double departureOver(double distance) {
            if (!moveProbe(distance)) {
                return Double.POSITIVE_INFINITY;
            }
            Vectors.move(probe.gradient, -1, point.gradient, change);
            curvature = Vectors.norm(change) / distance;
            double size = slope + curvature * distance;
            double byEnergy = departureOfEnergy(distance, size);
            // A line across many hills ends at about the height where it began, and so may pass for a parabola.
            boolean level = Math.abs(probe.energy - point.energy) < LEVEL * size * distance;
            if (byEnergy > STRONG || (byEnergy >= SLIGHT && !level)) {
                return byEnergy;
            }
            if (!moveProbe(INNER * distance)) {
                return Double.POSITIVE_INFINITY;
            }
            double squares = 0;
            for (int i = 0; i < change.length; i++) {
                squares += Math.pow((probe.gradient[i] - point.gradient[i]) / INNER - change[i], 2);
            }
            return Math.max(byEnergy, squares == 0 ? 0 : Math.sqrt(squares) / (1 - INNER) / size);
        }

        /** The trapezoidal rule is exact for a parabola, so its error tells the same without a second call. */
        private double departureOfEnergy(double distance, double size) {
            double rise = probe.energy - point.energy;
            double slopes = Vectors.dot(direction, point.gradient) + Vectors.dot(direction, probe.gradient);
            boolean resolved = Math.abs(rise) > RESOLVED * Math.abs(point.energy);
            return resolved ? 6 * Math.abs(rise - distance * slopes / 2) / (size * distance) : 0;
        }

        private boolean moveProbe(double distance) {
            Vectors.move(point.position, distance, direction, probe.position);
            return objective.evaluate(probe);
        }
    }
}
