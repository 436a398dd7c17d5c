package io.saddlery.formula;

import io.saddlery.api.energy.HessianEntries;
import org.jspecify.annotations.Nullable;

/** What generated classes implement. Public because they live in a class loader of their own. */
public interface Kernel {
    /**
     * Reads the direction from {@code offset} on, adds to the output from the same offset, and returns the value.
     *
     * @param tables the arrays of numbers that it reads
     * @param matrix where the entries of a matrix go, if it computes any
     */
    double run(
            double[] x,
            double[] direction,
            double[] output,
            int offset,
            double[] scratch,
            double[][] tables,
            @Nullable HessianEntries matrix);
}
