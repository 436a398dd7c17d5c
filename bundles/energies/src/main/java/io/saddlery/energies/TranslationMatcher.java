package io.saddlery.energies;

import io.saddlery.api.energy.Equivalence;
import io.saddlery.linalg.Vectors;

/** When two fields on a periodic n by n grid are the same: by their distance in L2. */
record TranslationMatcher(int n) implements Equivalence {
    @Override
    public double fingerprint(double[] u) {
        return Vectors.norm(u) / n;
    }

    @Override
    public boolean same(double[] a, double[] b, double tolerance) {
        return Vectors.distance(a, b) / n <= tolerance;
    }
}
