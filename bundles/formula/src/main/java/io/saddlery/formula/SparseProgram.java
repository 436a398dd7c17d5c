package io.saddlery.formula;

import io.saddlery.api.energy.HessianEntries;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The compiled entries of a Hessian. Thread-safe. */
final class SparseProgram {
    private final @Nullable Program program;
    private final int outerTerms;

    SparseProgram(List<Statement> gradient, int dimension, Algebra algebra) {
        SecondDerivatives derivatives = new SecondDerivatives(gradient, dimension, algebra);
        program = derivatives.isAffordable() ? Program.compile(derivatives.statements(), algebra) : null;
        outerTerms = derivatives.outerTerms();
    }

    /** False if the program would have been too large. */
    boolean exists() {
        return program != null;
    }

    /** Gives the Hessian at x, times a factor. */
    void run(double[] x, double factor, HessianEntries entries) {
        if (program == null) {
            throw new IllegalStateException("This formula's Hessian has products only.");
        }
        int d = x.length;
        double[] vectors = new double[2 * outerTerms * d];
        HessianEntries pairs = new Pairs(entries, factor, outerTerms == 0);
        program.run(x, vectors, pairs);
        for (int at = 0; at < vectors.length; at += 2 * d) {
            pairs.addOuter(Arrays.copyOfRange(vectors, at, at + d), Arrays.copyOfRange(vectors, at + d, at + 2 * d));
        }
    }

    /**
     * The program gives both triangles, and the receiver mirrors what it gets.
     *
     * @param symmetric whether one triangle is enough; beside outer terms, only the whole is sure to be symmetric
     */
    private record Pairs(HessianEntries entries, double factor, boolean symmetric) implements HessianEntries {
        @Override
        public void add(int row, int column, double value) {
            if (!symmetric && row != column) {
                entries.add(row, column, factor * value / 2);
            } else if (row >= column) {
                entries.add(row, column, factor * value);
            }
        }

        @Override
        public void addOuter(double[] a, double[] b) {
            for (int i = 0; i < a.length; i++) {
                a[i] *= factor;
            }
            entries.addOuter(a, b);
        }
    }
}
