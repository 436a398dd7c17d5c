package io.saddlery.search;

import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.SpectrumDetails;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A reading, as the checks of verification have judged it.
 *
 * @param signs -1, 0 or 1 for each of its eigenvalues
 * @param distance how far away the stationary point is
 * @param objection the fault in words
 */
record Finding(Reading reading, int[] signs, double distance, Verdict.Fault fault, Optional<String> objection) {
    static Finding asRead(Reading reading, double distance) {
        return new Finding(reading, reading.signs(), distance, Verdict.Fault.NONE, Optional.empty());
    }

    Finding with(Verdict.Fault found, String reason) {
        return new Finding(reading, signs, distance, found, Optional.of(reason));
    }

    /** The counts, with the eigenpairs as the user is to see them. */
    Verdict verdict(EnergyObjective objective, LocalHessian hessian) {
        int negative = reading.unlisted()
                + (int) Arrays.stream(signs).filter(sign -> sign < 0).count();
        int zero = (int) Arrays.stream(signs).filter(sign -> sign == 0).count();
        PlainSpectrum plain = PlainSpectrum.of(objective, hessian, reading, signs);
        double[] values = plain.pairs().values();
        double[] errors = plain.errors();
        // Stretching changes the sizes of the eigenvalues, and with them their order.
        int[] plainSigns = objective.stretch.length > 0 && objective.hasEnergy()
                ? Arrays.stream(signs).sorted().toArray()
                : signs;
        List<double[]> vectors = new ArrayList<>();
        double largestZero = 0;
        double smallestOther = Double.POSITIVE_INFINITY;
        for (int j = 0; j < values.length; j++) {
            vectors.add(objective.plain().toUserDirection(plain.pairs().vectors(), j));
            if (plainSigns[j] == 0) {
                largestZero = Math.max(largestZero, Math.abs(values[j]));
                errors[j] = Math.max(errors[j], Math.abs(values[j]));
            } else {
                smallestOther = Math.min(smallestOther, Math.abs(values[j]));
            }
        }
        boolean unresolved = fault == Verdict.Fault.NONE && reading.doubt().isPresent();
        Spectrum spectrum = new Spectrum(
                negative,
                zero + reading.declared(),
                reading.declared(),
                values,
                plain.pairs().imaginary(),
                List.copyOf(vectors),
                Math.max(largestZero, Math.min(reading.threshold(), smallestOther / 2)),
                objection.or(reading::doubt),
                SpectrumDetails.NONE.withErrors(errors).withMissChance(reading.missChance()));
        return new Verdict(
                spectrum,
                objective,
                reading.pairs(),
                plain.pairs(),
                unresolved ? Verdict.Fault.UNRESOLVED : fault,
                distance / objective.length(),
                zero == 0 ? 0 : Math.min(zero, objective.conservedTotals().length / objective.dimension()));
    }
}
