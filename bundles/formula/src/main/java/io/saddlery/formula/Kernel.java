package io.saddlery.formula;

/** What generated classes implement. Public because they live in a class loader of their own. */
public interface Kernel {
    /** Reads the direction from {@code offset} on, adds to the output from the same offset, and returns the value. */
    double run(double[] x, double[] direction, double[] output, int offset, double[] scratch);
}
