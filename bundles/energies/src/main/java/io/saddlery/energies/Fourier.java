package io.saddlery.energies;

import java.util.Arrays;

/** The discrete Fourier transform of any length: radix 2, or Bluestein's convolution on top of it. Thread-safe. */
final class Fourier {
    private final int n;
    private final int size;
    // The twiddle factors of the stage with half-length h start at h.
    private final double[] cos;
    private final double[] sin;
    private final double[] chirpReal;
    private final double[] chirpImaginary;
    private final double[] filterReal;
    private final double[] filterImaginary;

    Fourier(int n) {
        this.n = n;
        size = Integer.bitCount(n) == 1 ? n : 4 * Integer.highestOneBit(n);
        cos = new double[size];
        sin = new double[size];
        for (int i = 1; i < size; i++) {
            int half = Integer.highestOneBit(i);
            cos[i] = Math.cos(Math.PI * (i - half) / half);
            sin[i] = -Math.sin(Math.PI * (i - half) / half);
        }
        chirpReal = new double[n];
        chirpImaginary = new double[n];
        filterReal = new double[size];
        filterImaginary = new double[size];
        if (size != n) {
            for (int k = 0; k < n; k++) {
                double angle = Math.PI * (double) ((long) k * k % (2L * n)) / n;
                chirpReal[k] = Math.cos(angle);
                chirpImaginary[k] = -Math.sin(angle);
                for (int at : new int[] {k, (size - k) % size}) {
                    filterReal[at] = chirpReal[k] / size;
                    filterImaginary[at] = -chirpImaginary[k] / size;
                }
            }
            radixTwo(filterReal, filterImaginary);
        }
    }

    /** X[k] = sum x[j] exp(-2 pi i j k / n), in place. Swapping the two arrays gives n times the inverse. */
    void forward(double[] real, double[] imaginary) {
        if (size == n) {
            radixTwo(real, imaginary);
            return;
        }
        double[] paddedReal = Arrays.copyOf(real, size);
        double[] paddedImaginary = Arrays.copyOf(imaginary, size);
        multiply(paddedReal, paddedImaginary, chirpReal, chirpImaginary);
        radixTwo(paddedReal, paddedImaginary);
        multiply(paddedReal, paddedImaginary, filterReal, filterImaginary);
        radixTwoInverse(paddedReal, paddedImaginary);
        multiply(paddedReal, paddedImaginary, chirpReal, chirpImaginary);
        System.arraycopy(paddedReal, 0, real, 0, n);
        System.arraycopy(paddedImaginary, 0, imaginary, 0, n);
    }

    private static void multiply(double[] re, double[] im, double[] byRe, double[] byIm) {
        for (int i = 0; i < byRe.length; i++) {
            double product = re[i] * byRe[i] - im[i] * byIm[i];
            im[i] = re[i] * byIm[i] + im[i] * byRe[i];
            re[i] = product;
        }
    }

    private void radixTwoInverse(double[] first, double[] second) {
        radixTwo(second, first);
    }

    private void radixTwo(double[] re, double[] im) {
        int shift = Integer.numberOfLeadingZeros(size) + 1;
        for (int i = 1; i < size; i++) {
            int j = Integer.reverse(i) >>> shift;
            if (j > i) {
                swap(re, i, j);
                swap(im, i, j);
            }
        }
        for (int half = 1; half < size; half *= 2) {
            for (int low = 0; low < size; low = (low + half + 1) & ~half) {
                int high = low + half;
                int twiddle = half + (low & (half - 1));
                double turnedRe = re[high] * cos[twiddle] - im[high] * sin[twiddle];
                double turnedIm = re[high] * sin[twiddle] + im[high] * cos[twiddle];
                re[high] = re[low] - turnedRe;
                im[high] = im[low] - turnedIm;
                re[low] += turnedRe;
                im[low] += turnedIm;
            }
        }
    }

    private static void swap(double[] values, int i, int j) {
        double kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }
}
