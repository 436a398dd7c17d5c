package io.saddlery.search;

import io.saddlery.api.solver.AssembledHessian;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Davidson;
import io.saddlery.linalg.sparse.ShiftInvert;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Reads the low end of the spectrum from a factorisation. Its pivots count the eigenvalues up to zero, so none can be
 * missed, and the same factors find their vectors.
 */
final class InertiaMeter {
    /** The residual accepted, as a share of the eigenvalue. The eigenvalue's own error is about the square of this. */
    private static final double ACCURACY = 1e-3;
    /** The solves for each pair, before another shift is tried. */
    private static final int MOST_SOLVES = 40;
    /** The pairs listed when there are too many negative ones to list them all. */
    private static final int FEW = 4;

    private final AssembledHessian hessian;
    private final Blocks blocks;
    private final RandomGenerator random;
    private final int declared;
    private final double threshold;
    private final ShiftInvert aboveZero;

    InertiaMeter(AssembledHessian hessian, int declared, Blocks blocks, RandomGenerator random) {
        this.hessian = hessian;
        this.declared = declared;
        this.blocks = blocks;
        this.random = random;
        threshold = SpectrumMeter.ROUND_OFF * hessian.size();
        aboveZero = ShiftInvert.at(hessian, threshold);
    }

    /** How many eigenvalues are negative or zero. */
    int low() {
        return aboveZero.inverse().below();
    }

    /**
     * The lowest pairs, which must be more than {@link #low}; nothing if they could not all be found.
     *
     * @param guesses a block of directions that may curve downwards; wrong ones only cost time
     */
    Optional<Reading> read(int count, double[] guesses) {
        Davidson davidson = new Davidson(blocks, count);
        for (int j = 0; j < Math.min(low(), guesses.length / blocks.length()); j++) {
            davidson.offer(aboveZero, guesses, j);
        }
        davidson.fill(aboveZero, count, random);
        boolean found = solve(davidson, aboveZero, count) && isComplete(davidson, count);
        if (!found) {
            // Pairs far below zero are faint in the inverse at zero.
            ShiftInvert definite = ShiftInvert.belowSpectrum(hessian, davidson.value(0));
            davidson = new Davidson(blocks, count);
            davidson.fill(definite, count, random);
            found = solve(davidson, definite, 4 * count) && isComplete(davidson, count);
        }
        return found ? Optional.of(reading(davidson, count, 0)) : Optional.empty();
    }

    /** The exact number of negative eigenvalues, with only a few of the lowest, or as many as are wanted. */
    Reading readInPart(int wanted) {
        int count = Math.max(FEW, wanted);
        int negative = hessian.inverse(-threshold).below();
        ShiftInvert definite = ShiftInvert.belowSpectrum(hessian, 0);
        Davidson davidson = new Davidson(blocks, count);
        davidson.fill(definite, count, random);
        solve(davidson, definite, count);
        long listed = IntStream.range(0, count)
                .filter(j -> davidson.value(j) < -threshold)
                .count();
        return reading(davidson, count, negative - (int) listed)
                .doubting("The pivots count " + negative + " negative eigenvalues and " + (low() - negative)
                        + " zeros. Those are too many to list, so it was not checked that none is small only because the"
                        + " point is not quite stationary.");
    }

    private boolean solve(Davidson davidson, ShiftInvert problem, int shares) {
        return davidson.solve(problem, this::residualFor, MOST_SOLVES * shares);
    }

    private double residualFor(double value) {
        return Math.max(ACCURACY * Math.abs(value), threshold / 2);
    }

    /** With several positive pairs, the pivots just below the last show that no copy of a repeated one is missing. */
    private boolean isComplete(Davidson davidson, int count) {
        if (countBelow(davidson, count, threshold) != low()) {
            return false;
        }
        double level = (1 - 2 * ACCURACY) * davidson.value(count - 1) - threshold;
        return count <= low() + 1
                || level <= threshold
                || hessian.inverse(level).below() == countBelow(davidson, count, level);
    }

    private static long countBelow(Davidson davidson, int count, double level) {
        return IntStream.range(0, count).filter(j -> davidson.value(j) <= level).count();
    }

    private Reading reading(Davidson davidson, int count, int unlisted) {
        double[] errors = new double[count];
        double[] margins = new double[count];
        Arrays.setAll(
                errors,
                j -> davidson.residual(j) <= residualFor(davidson.value(j))
                        ? davidson.error(j) + 1e-3 * threshold
                        : Double.POSITIVE_INFINITY);
        Arrays.fill(margins, threshold);
        return new Reading(
                davidson.pairs(), errors, margins, declared, unlisted, hessian.size(), threshold, 0, Optional.empty());
    }
}
