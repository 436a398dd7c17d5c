package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Spectrum;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.GeneralEigen;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Measures the index and the zero modes at a point afresh. It uses nothing that the search has learned. */
final class Verifier {
    // Noise above this share of the Hessian's size could hide a curvature that matters.
    private static final double NOISY = 1e-4;

    private final EnergyObjective objective;
    private final int index;
    private final int wanted;
    private final RandomGenerator random;

    Verifier(EnergyObjective objective, SearchSettings settings, int index, long steps) {
        this.objective = objective;
        this.index = index;
        wanted = settings.eigenpairs();
        random = new SplittableRandom(new SplittableRandom(~settings.seed()).nextLong() + steps);
    }

    static void checkFieldSize(int unknowns) {
        if (unknowns > GeneralEigen.LARGEST) {
            throw new InvalidInputException(
                    "The index of a field is measured on its dense Jacobian, so a field may have at most "
                            + GeneralEigen.LARGEST + " free unknowns, not " + unknowns + ".");
        }
    }

    /** {@code stationary} says that the gradient is within the tolerance, so a stationary point should be near. */
    Verdict verify(WorkingPoint point, boolean stationary) {
        if (!objective.hasEnergy()) {
            checkFieldSize(objective.dimension());
        }
        objective.setVerifying(true);
        try {
            return measure(point, stationary);
        } finally {
            objective.setVerifying(false);
        }
    }

    private Verdict measure(WorkingPoint point, boolean stationary) {
        SpectrumMeter meter = new SpectrumMeter(objective, random, Math.max(index + 1, wanted), true);
        Reading reading = meter.read(point);
        if (stationary && !objective.costly && !declaredModesAreFlat(point, reading)) {
            meter = new SpectrumMeter(objective, random, reading.pairs().values().length + reading.declared(), false);
            reading = meter.read(point);
        }
        Optional<String> objection = objective.objection(point);
        Degeneracy.Finding finding =
                stationary && objection.isEmpty() && reading.doubt().isEmpty()
                        ? new Degeneracy(objective, meter).examine(point, reading)
                        : Degeneracy.Finding.asRead(reading);
        return verdict(finding, objection);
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
        return Vectors.largest(curvature, m * m) <= reading.threshold() + 0.01 * softest;
    }

    private Verdict verdict(Degeneracy.Finding finding, Optional<String> objection) {
        Reading reading = finding.reading();
        int[] signs = finding.signs();
        int negative = (int) Arrays.stream(signs).filter(sign -> sign < 0).count();
        int zero = (int) Arrays.stream(signs).filter(sign -> sign == 0).count();
        Optional<String> spurious = objection.or(finding::objection);
        Optional<String> unresolved = reading.doubt();
        if (zero > 0 && reading.noise() >= NOISY * reading.scale() && objective.mode != HessianMode.EXACT) {
            unresolved = Optional.of(String.format(
                    Locale.ROOT,
                    "The index is uncertain: the curvature along %d of the directions is lost in the noise of the differences (about %.2g)."
                            + " Try a larger `dimerLength` if the gradient is noisy, and a smaller one if not.",
                    zero,
                    reading.noise()));
        }
        Verdict.Fault fault = objection.isPresent()
                ? Verdict.Fault.SPURIOUS
                : unresolved.isPresent()
                        ? Verdict.Fault.UNRESOLVED
                        : spurious.isPresent() ? Verdict.Fault.SPURIOUS : Verdict.Fault.NONE;
        Eigenpairs pairs = reading.pairs();
        double threshold = reading.threshold();
        List<double[]> vectors = new ArrayList<>();
        for (int j = 0; j < signs.length; j++) {
            vectors.add(objective.toUserDirection(pairs.vectors(), j));
            threshold = signs[j] == 0 ? Math.max(threshold, Math.abs(pairs.values()[j])) : threshold;
        }
        Spectrum spectrum = new Spectrum(
                negative,
                zero + reading.declared(),
                reading.declared(),
                pairs.values(),
                pairs.imaginary(),
                List.copyOf(vectors),
                threshold,
                fault == Verdict.Fault.UNRESOLVED ? unresolved : spurious);
        return new Verdict(spectrum, pairs, fault);
    }
}
