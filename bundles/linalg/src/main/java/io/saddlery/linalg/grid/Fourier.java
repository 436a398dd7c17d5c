package io.saddlery.linalg.grid;

import java.util.Arrays;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * The discrete Fourier transform of any length. Hipparchus takes only powers of two, so another length is turned into a
 * convolution of such a length, by Bluestein's method. Thread-safe.
 */
public final class Fourier {
    private final int n;
    private final int size;
    // Each holds the real parts, and then the imaginary ones.
    private final double[][] chirp;
    private final double[][] filter;

    public Fourier(int n) {
        this.n = n;
        size = Integer.bitCount(n) == 1 ? n : 4 * Integer.highestOneBit(n);
        chirp = new double[2][n];
        filter = new double[2][size];
        if (size != n) {
            for (int k = 0; k < n; k++) {
                double angle = Math.PI * (double) ((long) k * k % (2L * n)) / n;
                chirp[0][k] = Math.cos(angle);
                chirp[1][k] = -Math.sin(angle);
                for (int at : new int[] {k, (size - k) % size}) {
                    filter[0][at] = chirp[0][k];
                    filter[1][at] = -chirp[1][k];
                }
            }
            transform(filter, TransformType.FORWARD);
        }
    }

    /** X[k] = sum x[j] exp(-2 pi i j k / n), in place. Swapping the two arrays gives n times the inverse. */
    public void forward(double[] real, double[] imaginary) {
        if (size == n) {
            transform(new double[][] {real, imaginary}, TransformType.FORWARD);
            return;
        }
        double[][] padded = {Arrays.copyOf(real, size), Arrays.copyOf(imaginary, size)};
        multiply(padded, chirp);
        transform(padded, TransformType.FORWARD);
        multiply(padded, filter);
        transform(padded, TransformType.INVERSE);
        multiply(padded, chirp);
        System.arraycopy(padded[0], 0, real, 0, n);
        System.arraycopy(padded[1], 0, imaginary, 0, n);
    }

    private static void transform(double[][] values, TransformType direction) {
        FastFourierTransformer.transformInPlace(values, DftNormalization.STANDARD, direction);
    }

    private static void multiply(double[][] values, double[][] by) {
        double[] re = values[0];
        double[] im = values[1];
        for (int i = 0; i < by[0].length; i++) {
            double product = re[i] * by[0][i] - im[i] * by[1][i];
            im[i] = re[i] * by[1][i] + im[i] * by[0][i];
            re[i] = product;
        }
    }
}
