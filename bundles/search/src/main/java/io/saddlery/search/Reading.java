package io.saddlery.search;

import io.saddlery.linalg.Eigenpairs;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * One measurement of the low end of the spectrum.
 *
 * @param pairs every pair that is negative or zero, and at least one beyond them if there is any
 * @param errors an estimate of each eigenvalue's error
 * @param margins for each eigenvalue, the size below which it cannot be told from zero
 * @param declared how many declared zero modes were left out
 * @param unlisted how many negative eigenvalues were counted beyond these pairs
 * @param scale the size of the Hessian
 * @param threshold a curvature below this is lost in the round-off or the noise of a single product
 * @param missChance if there were a further negative eigenvalue, about the chance that it was missed
 * @param doubt why the counts may be wrong
 */
record Reading(
        Eigenpairs pairs,
        double[] errors,
        double[] margins,
        int declared,
        int unlisted,
        double scale,
        double threshold,
        double missChance,
        Optional<String> doubt) {
    /** -1, 0 or 1 for eigenvalue j. */
    int sign(int j) {
        double value = pairs.values()[j];
        return Math.abs(value) <= margins[j] ? 0 : value < 0 ? -1 : 1;
    }

    int[] signs() {
        return IntStream.range(0, count()).map(this::sign).toArray();
    }

    int count() {
        return pairs.values().length;
    }

    boolean hasZero() {
        return IntStream.range(0, count()).anyMatch(j -> sign(j) == 0);
    }

    /** The pair nearest zero among those that are not zero. */
    OptionalInt softest() {
        return IntStream.range(0, count())
                .filter(j -> sign(j) != 0)
                .reduce((i, j) -> Math.abs(pairs.values()[j]) < Math.abs(pairs.values()[i]) ? j : i);
    }

    /** The size of its eigenvalue; infinite if there is none. */
    double softestCurvature() {
        OptionalInt softest = softest();
        return softest.isPresent() ? Math.abs(pairs.values()[softest.getAsInt()]) : Double.POSITIVE_INFINITY;
    }

    /** The same with a doubt, unless it has one already. */
    Reading doubting(String reason) {
        return new Reading(
                pairs,
                errors,
                margins,
                declared,
                unlisted,
                scale,
                threshold,
                missChance,
                doubt.or(() -> Optional.of(reason)));
    }
}
