package io.saddlery.search;

import io.saddlery.api.energy.ModelHessian;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Judges a point of a costly energy from a {@link FrugalCheck}. */
final class FrugalVerifier {
    /** Shares of the Hessian's size: a curvature that is zero, and one that the gradient still left may have given its sign. */
    private static final double ZERO = 2e-5;

    private static final double SOFT = 1e-3;
    /** A free turn has a curvature of the gradient over its radius, which is at least this many of the problem's lengths. */
    private static final double RADIUS = 4;

    private static final double RADIUS_OF_LINE = 0.25;
    /** The errors of an eigenvalue that no measurement shows: truncation, and with it the model's part in the estimate. */
    private static final double ERROR_IF_WHOLE = 0.02;

    private static final double ERROR = 0.05;

    /** In the order of the eigenvalues. */
    private enum Sign {
        NEGATIVE,
        LOST_IN_NOISE,
        ZERO,
        POSITIVE;

        int value() {
            return this == NEGATIVE ? -1 : this == POSITIVE ? 1 : 0;
        }
    }

    private final EnergyObjective objective;
    private final WorkingPoint point;
    private final ModelAxes axes;
    private final CurvatureSamples samples;
    private final FrugalCheck check;

    FrugalVerifier(EnergyObjective objective, WorkingPoint point, ModelAxes axes, RandomGenerator random) {
        this.objective = objective;
        this.point = point;
        this.axes = axes;
        samples = new CurvatureSamples(
                objective, point, axes, objective.hessian(point).freeDimension());
        check = new FrugalCheck(samples, axes, random);
    }

    /** A user who asks for eigenvalues, or for a kind of product, gets the full measurement. */
    static boolean suits(EnergyObjective objective, SearchSettings settings) {
        return objective.costly
                && objective.hasEnergy()
                && objective.energy instanceof ModelHessian
                && objective.manifold == null
                && objective.mode == HessianMode.FORWARD
                && settings.hessian().isEmpty()
                && settings.eigenpairs() == 0;
    }

    Finding examine(int index, boolean claimed) {
        double chance = check.run(index);
        List<Sign> signs = IntStream.range(0, samples.space.size())
                .mapToObj(this::sign)
                .sorted()
                .toList();
        Reading reading = reading(signs, chance);
        Finding finding = Finding.asRead(reading, Vectors.norm(check.newtonStep(point.gradient)));
        boolean unsettled = claimed
                && reading.doubt().isEmpty()
                && reading.softestCurvature() < Math.min(SOFT * reading.scale(), falseCurvature());
        return unsettled
                ? finding.with(
                        Verdict.Fault.UNSETTLED,
                        "A curvature here is so small that the gradient still left may have given it its sign. Give a smaller"
                                + " `tolerance`.")
                : finding;
    }

    /** The curvature that the gradient still left can give a direction which has none at the stationary point. */
    private double falseCurvature() {
        // Atoms almost in a line declare only two of their three turns.
        double radius = (objective.dimension() - samples.free) % 3 == 2 ? RADIUS_OF_LINE : RADIUS;
        return point.gradientNorm / (radius * objective.length());
    }

    /** Of Ritz value j on the model's axes. */
    private Sign sign(int j) {
        double squaredLength = Math.pow(Vectors.norm(samples.tangent(samples.space.weights(j))), 2);
        double zero = ZERO * check.scale() * squaredLength;
        double value = samples.space.value(j);
        double error = check.margin(j);
        boolean unsigned = Math.abs(value) <= Math.max(error, falseCurvature() * squaredLength);
        if (unsigned && Math.abs(value) <= zero && error <= 2 * zero) {
            return Sign.ZERO;
        }
        return Math.abs(value) <= error ? Sign.LOST_IN_NOISE : value < 0 ? Sign.NEGATIVE : Sign.POSITIVE;
    }

    private Reading reading(List<Sign> signs, double chance) {
        Eigenpairs plain = samples.plainPairs();
        int count =
                samples.isWhole() || !signs.contains(Sign.POSITIVE) ? signs.size() : signs.indexOf(Sign.POSITIVE) + 1;
        double[] values = new double[count];
        double[] errors = new double[count];
        double[] margins = new double[count];
        for (int j = 0; j < count; j++) {
            int sign = signs.get(j).value();
            double size = Math.abs(plain.values()[j]);
            double lacking = sign < 0 ? check.unconverged(plain, j) : 0;
            values[j] = sign == 0 ? plain.values()[j] : sign * size - lacking;
            errors[j] = 2 * (lacking + samples.error(plain.vector(j))) + size * relativeError(sign);
            margins[j] = sign == 0 ? Double.POSITIVE_INFINITY : 0;
        }
        double[] vectors = IntStream.range(0, count)
                .mapToObj(j -> samples.tangent(plain.vector(j)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        Reading reading = new Reading(
                new Eigenpairs(values, new double[0], vectors),
                errors,
                margins,
                objective.dimension() - samples.free,
                0,
                check.scale(),
                ZERO * check.scale(),
                chance,
                Optional.empty());
        long lost = signs.stream().filter(sign -> sign == Sign.LOST_IN_NOISE).count();
        if (lost > 0) {
            return reading.doubting(Sharpener.lostInNoise(lost, errors[signs.indexOf(Sign.LOST_IN_NOISE)]));
        }
        return chance < 1
                ? reading
                : reading.doubting("The index is uncertain: the check did not end within " + signs.size() + " calls.");
    }

    /** A positive Ritz value is only an upper bound. It is near the eigenvalue, and fit to show, if a search pointed to it. */
    private double relativeError(int sign) {
        if (samples.isWhole()) {
            return ERROR_IF_WHOLE;
        }
        return sign <= 0 ? ERROR : axes.isLearned() ? 1 : Double.POSITIVE_INFINITY;
    }
}
