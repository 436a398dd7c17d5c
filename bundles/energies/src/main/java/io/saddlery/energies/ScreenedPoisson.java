package io.saddlery.energies;

import io.saddlery.api.LinearOperator;
import io.saddlery.linalg.grid.Fourier;

/**
 * The inverse of 1 + c L on a periodic n by n grid, where L is minus the five-point stencil. A Hartley transform of each
 * row makes the columns independent, and each column's cyclic system factors into two first-order recursions.
 */
final class ScreenedPoisson implements LinearOperator {
    private final int n;
    private final Fourier fourier;
    private final double[] decay;
    private final double[] wrapGain;
    private final double[] gain;

    ScreenedPoisson(int n, double coupling) {
        this.n = n;
        fourier = new Fourier(n);
        decay = new double[n];
        wrapGain = new double[n];
        gain = new double[n];
        for (int k = 0; k < n; k++) {
            // 1 + c L = (c / decay) (1 - decay S) (1 - decay / S) for the shift S along a column.
            double excess = 0.5 * (1 / coupling + secondDifference(k, n));
            decay[k] = 1 / (1 + excess + Math.sqrt(excess * (2 + excess)));
            wrapGain[k] = 1 / (1 - Math.pow(decay[k], n));
            gain[k] = decay[k] / (coupling * n);
        }
    }

    /** The eigenvalue of minus the second difference for wave number k. */
    static double secondDifference(int k, int n) {
        double sine = Math.sin(Math.PI * k / n);
        return 4 * sine * sine;
    }

    @Override
    public void apply(double[] block, double[] result, int count) {
        for (int at = 0; at < count * n * n; at += n * n) {
            System.arraycopy(block, at, result, at, n * n);
            hartleyRows(result, at);
            recurse(result, at, n, false);
            recurse(result, at + n * n - n, -n, true);
            hartleyRows(result, at);
        }
    }

    /** The first round finds what comes in through the periodic edge, and the second one starts from it. */
    private void recurse(double[] field, int first, int stride, boolean scale) {
        double[] carried = new double[n];
        for (int row = 0; row < n; row++) {
            for (int k = 0, at = first + row * stride; k < n; k++) {
                carried[k] = field[at + k] + decay[k] * carried[k];
            }
        }
        for (int k = 0; k < n; k++) {
            carried[k] *= wrapGain[k];
        }
        for (int row = 0; row < n; row++) {
            for (int k = 0, at = first + row * stride; k < n; k++) {
                carried[k] = field[at + k] + decay[k] * carried[k];
                field[at + k] = scale ? gain[k] * carried[k] : carried[k];
            }
        }
    }

    /** Two real rows share one complex transform. */
    private void hartleyRows(double[] field, int at) {
        double[] real = new double[n];
        double[] imaginary = new double[n];
        for (int row = 0; row < n; row += 2) {
            int first = at + row * n;
            int second = row + 1 < n ? first + n : first;
            System.arraycopy(field, first, real, 0, n);
            System.arraycopy(field, second, imaginary, 0, n);
            fourier.forward(real, imaginary);
            for (int k = 0; k < n; k++) {
                int mirror = k == 0 ? 0 : n - k;
                field[first + k] = 0.5 * (real[k] + real[mirror] - imaginary[k] + imaginary[mirror]);
                field[second + k] = 0.5 * (imaginary[k] + imaginary[mirror] + real[k] - real[mirror]);
            }
        }
    }
}
