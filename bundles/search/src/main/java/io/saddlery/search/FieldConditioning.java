package io.saddlery.search;

import io.saddlery.linalg.DenseForm;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Locale;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * How far a field's eigenvalues can be trusted. A repeated eigenvalue of a matrix that is not symmetric may move by the
 * square root of an error in the entries, or more, so the matrix is shaken by its error to see what happens.
 */
final class FieldConditioning {
    private static final int SHAKES = 2;
    private static final double SHAKE = 1e-14;
    private static final double SAFETY = 5;

    /** A real part that is lost in an error above this share of the Jacobian's size could be one that matters. */
    private static final double VAGUE = 1e-5;

    private FieldConditioning() {}

    static Reading judge(Reading reading, DenseForm form, double noise, RandomGenerator random) {
        double size = Vectors.largest(form.matrix(), form.matrix().length);
        double shake = Math.max(SHAKE * size, noise);
        Eigenpairs pairs = reading.pairs();
        double[] errors = reading.errors().clone();
        for (int round = 0; round < SHAKES; round++) {
            // An entry that is exactly zero is no measurement, and a triangular matrix stays one.
            double[] shaken = Arrays.stream(form.matrix())
                    .map(entry -> entry == 0 ? 0 : entry + shake * random.nextGaussian())
                    .toArray();
            Eigenpairs moved = new DenseForm(form.order(), form.order(), new double[0], shaken).generalPairs();
            Arrays.setAll(errors, j -> Math.max(errors[j], SAFETY * distanceToNearest(pairs, j, moved)));
        }
        double[] margins = Arrays.stream(errors)
                .map(error -> Math.max(error, reading.threshold()))
                .toArray();
        Reading judged = new Reading(
                pairs, errors, margins, reading.declared(), 0, size, reading.threshold(), 0, reading.doubt());
        double vaguest = IntStream.range(0, margins.length)
                .filter(j -> judged.sign(j) == 0)
                .mapToDouble(j -> margins[j])
                .max()
                .orElse(0);
        return vaguest <= VAGUE * size
                ? judged
                : judged.doubting(String.format(
                        Locale.ROOT,
                        "The index is uncertain: the errors of the Jacobian could move an eigenvalue by %.2g, and so across zero.",
                        vaguest));
    }

    private static double distanceToNearest(Eigenpairs pairs, int j, Eigenpairs moved) {
        return IntStream.range(0, moved.values().length)
                .mapToDouble(i ->
                        Math.hypot(moved.values()[i] - pairs.values()[j], moved.imaginary()[i] - pairs.imaginary()[j]))
                .min()
                .orElse(0);
    }
}
