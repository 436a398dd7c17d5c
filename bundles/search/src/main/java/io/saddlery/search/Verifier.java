package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.LinearOperator;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.linalg.GeneralEigen;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Measures afresh whether a point is stationary, and its index and zero modes. What the search has learned sets the
 * units and may say where to look first, but never decides what is found.
 */
final class Verifier {
    /** An eigenvalue is safe if the step still to go would change it by less than this share. */
    private static final double SAFE_CHANGE = 0.01;

    /** Shares of the problem's length: a point this near a stationary one is examined as one, and this far is none. */
    static final double NEAR = 1e-2;

    private static final double FAR = 0.5;

    /** The forces of another program are too coarse to settle the soft modes of a molecule as well. */
    private static final double FAR_IF_COSTLY = 2;

    /** Differences across a kink disagree by more than this share of the Hessian's size. */
    private static final double CLEAN = 1e-4;

    private static final String KINK =
            "The energy has a kink here: its value, its slope or its curvature jumps, so the index is not"
                    + " defined. Smooth the kink, or try another `start`.";

    private final EnergyObjective objective;
    private final int wanted;
    private final boolean listed;
    private final RandomGenerator random;
    private final boolean mayStretch;
    private final boolean frugal;

    Verifier(EnergyObjective objective, SearchSettings settings, int index, long steps) {
        this(
                objective,
                Math.max(index + 1, settings.eigenpairs()),
                settings.eigenpairs() > 0,
                new SplittableRandom(new SplittableRandom(~settings.seed()).nextLong() + steps),
                true,
                FrugalVerifier.suits(objective, settings));
    }

    private Verifier(
            EnergyObjective objective,
            int wanted,
            boolean listed,
            RandomGenerator random,
            boolean mayStretch,
            boolean frugal) {
        this.frugal = frugal;
        this.listed = listed;
        this.objective = objective;
        this.wanted = wanted;
        this.random = random;
        this.mayStretch = mayStretch;
    }

    static void checkFieldSize(int unknowns) {
        if (unknowns > GeneralEigen.LARGEST) {
            throw new InvalidInputException(
                    "The index of a field is measured on its dense Jacobian, so a field may have at most "
                            + GeneralEigen.LARGEST + " free unknowns, not " + unknowns + ".");
        }
    }

    /** {@code claimed} says that a stopping rule has fired, so a stationary point should be near. */
    Verdict verify(WorkingPoint point, boolean claimed) {
        return verify(point, claimed, Optional::empty, new double[0]);
    }

    /** The search's estimate of the Hessian and its uphill directions say where to look first, and never what is found. */
    Verdict verify(WorkingPoint point, boolean claimed, Supplier<Optional<LinearOperator>> estimate, double[] uphill) {
        if (frugal && objective.hessian(point).freeDimension() > 0) {
            return frugally(
                    point,
                    claimed,
                    ModelAxes.at(objective, point, estimate.get(), uphill),
                    uphill.length / objective.dimension());
        }
        if (!objective.hasEnergy()) {
            checkFieldSize(objective.dimension());
        }
        objective.setVerifying(true);
        try {
            return measure(point, claimed, false, uphill);
        } finally {
            objective.setVerifying(false);
        }
    }

    private Verdict frugally(WorkingPoint point, boolean claimed, ModelAxes axes, int index) {
        Finding found = new FrugalVerifier(objective, point, axes, random).examine(index, claimed);
        return verdict(
                objective.hessian(point), point, objectedTo(point, found).orElseGet(() -> unlessFar(found, claimed)));
    }

    private Optional<Finding> objectedTo(WorkingPoint point, Finding finding) {
        return objective.objection(point).map(reason -> finding.with(Verdict.Fault.SPURIOUS, reason));
    }

    private Verdict measure(WorkingPoint point, boolean claimed, boolean suspectKink, double[] uphill) {
        double length = objective.length();
        SpectrumMeter meter = new SpectrumMeter(objective, random, wanted, listed, true);
        meter.lookAlong(uphill);
        Reading reading = meter.read(point);
        if (mayStretch && (reading.hasZero() || reading.doubt().isPresent())) {
            Optional<double[]> factors = new Balancer(objective, point).factors(Reach.stated(length));
            // An unknown far out on a tail looks long too, and stretching it would hide the tail.
            if (factors.isPresent() && claimed && isPlateau(point, reading)) {
                return verdict(
                        meter, point, Finding.asRead(reading, 0).with(Verdict.Fault.SPURIOUS, Plateau.OBJECTION));
            }
            if (factors.isPresent()) {
                EnergyObjective stretched = objective.stretched(factors.get());
                return new Verifier(stretched, wanted, listed, random, false, false)
                        .verify(stretched.copyOf(objective, point), claimed);
            }
            if (reading.hasZero() && FieldUnits.lengths(objective, point).isPresent()) {
                reading = reading.doubting(FieldUnits.DOUBT);
            }
        }
        NewtonStep step = newtonStep(meter, point, reading, claimed);
        boolean stationary = claimed || step.length() < Verdict.NEGLIGIBLE * length;
        if (stationary && !objective.costly && !declaredModesAreFlat(point, reading)) {
            meter = new SpectrumMeter(objective, random, reading.count() + reading.declared(), listed, false);
            reading = meter.read(point);
            step = newtonStep(meter, point, reading, claimed);
        }
        Finding finding = Finding.asRead(reading, step.length());
        Optional<Finding> objected = objectedTo(point, finding);
        if (objected.isPresent() || !stationary || reading.count() == 0) {
            return verdict(meter, point, objected.orElse(finding));
        }
        Smoothness smoothness =
                Smoothness.around(objective, meter.hessianAt(point), point, reading, step.length(), random);
        if (smoothness.kinked() && objective.mode == HessianMode.EXACT) {
            // A formula such as abs(x)^2 is smooth although its parts are not, and differences then tell the truth.
            objective.mode = HessianMode.DIMER;
            return measure(point, claimed, true, uphill);
        }
        if (smoothness.kinked()
                || (suspectKink && (reading.doubt().isPresent() || reading.threshold() > CLEAN * reading.scale()))) {
            // Far out on a tail, round-off makes steps in the gradient.
            return verdict(
                    meter,
                    point,
                    isPlateau(point, reading)
                            ? finding.with(Verdict.Fault.SPURIOUS, Plateau.OBJECTION)
                            : finding.with(Verdict.Fault.KINK, KINK));
        }
        boolean safe = smoothness.bend() * step.length() <= SAFE_CHANGE * reading.softestCurvature();
        Finding examined = safe || reading.doubt().isPresent()
                ? finding
                : new Degeneracy(objective, meter).examine(point, reading);
        return verdict(
                meter,
                point,
                examined.fault() == Verdict.Fault.NONE ? located(point, examined, step, claimed) : examined);
    }

    private boolean isPlateau(WorkingPoint point, Reading reading) {
        return reading.hasZero() && new Plateau(objective, point, reading).isHere();
    }

    private NewtonStep newtonStep(SpectrumMeter meter, WorkingPoint point, Reading reading, boolean claimed) {
        double negligible = !claimed ? Double.POSITIVE_INFINITY : objective.costly ? FAR : Verdict.NEGLIGIBLE / 2;
        return NewtonStep.from(objective, meter.hessianAt(point), point, reading, negligible * objective.length());
    }

    /** The finding, unless the stationary point is not here. */
    private Finding located(WorkingPoint point, Finding finding, NewtonStep step, boolean claimed) {
        Reading reading = finding.reading();
        if (isPlateau(point, reading)) {
            return finding.with(Verdict.Fault.SPURIOUS, Plateau.OBJECTION);
        }
        double flat = 100 * reading.threshold() * objective.length()
                + 1e-14 * reading.scale() * Vectors.norm(objective.start());
        if (step.drift() > flat) {
            return finding.with(
                    Verdict.Fault.UNSETTLED,
                    "The energy still slopes along a direction in which it has no"
                            + " curvature, so no stationary point is near. Try a smaller `tolerance` or another `start`.");
        }
        return unlessFar(finding, claimed);
    }

    private Finding unlessFar(Finding finding, boolean claimed) {
        return claimed && finding.distance() > (objective.costly ? FAR_IF_COSTLY : FAR) * objective.length()
                ? finding.with(
                        Verdict.Fault.UNSETTLED,
                        String.format(
                                Locale.ROOT,
                                "The gradient is within the tolerance, but the point is far from converged: the stationary point is"
                                        + " about %.2g further on. Give a smaller `tolerance`, or none.",
                                finding.distance()))
                : finding;
    }

    /** A declared mode may not be one: a nearly linear molecule's turn about its axis, or a shift on a coarse grid. */
    private boolean declaredModesAreFlat(WorkingPoint point, Reading reading) {
        int m = reading.declared();
        if (m == 0) {
            return true;
        }
        LocalHessian hessian = objective.hessian(point);
        double[] products = objective.blocks.allocate(m);
        double[] curvature = new double[m * m];
        hessian.applyUnrestricted(hessian.zeroModes(), products, m, 1);
        objective.blocks.gram(hessian.zeroModes(), m, products, m, curvature);
        double softest =
                Arrays.stream(reading.pairs().values()).map(Math::abs).min().orElse(Double.POSITIVE_INFINITY);
        return Vectors.largest(curvature, m * m) <= 10 * reading.threshold() + 0.01 * softest;
    }

    private Verdict verdict(SpectrumMeter meter, WorkingPoint point, Finding finding) {
        return verdict(meter.hessianAt(point), point, finding);
    }

    private Verdict verdict(LocalHessian hessian, WorkingPoint point, Finding finding) {
        return NetForce.judge(finding, point, objective).verdict(objective, hessian);
    }
}
