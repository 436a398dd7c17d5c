package io.saddlery.energies;

import io.saddlery.api.energy.Equivalence;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * When two fields on a periodic n by n grid are the same in L2, after a translation by any fraction of a cell. A field
 * is shifted through its Fourier series: the best whole shifts come from the correlation, and Newton's method refines
 * them.
 */
final class TranslationMatcher implements Equivalence {
    private static final int MOST_CANDIDATES = 16;
    private static final int NEWTON_STEPS = 12;

    private final int n;
    private final Fourier fourier;
    /** The wave number of each row or column of a transform, per cell. */
    private final double[] waves;

    private record Series(double[] real, double[] imaginary) {}

    TranslationMatcher(int n) {
        this.n = n;
        fourier = new Fourier(n);
        waves = new double[n];
        Arrays.setAll(waves, k -> 2 * Math.PI * (2 * k > n ? k - n : k) / n);
    }

    /** A mix of the mean and the spread round it, which tells u from -u as the norm would not. */
    @Override
    public double fingerprint(double[] u) {
        double mean = Arrays.stream(u).sum() / u.length;
        double squares = 0;
        for (double value : u) {
            squares += (value - mean) * (value - mean);
        }
        return 0.6 * mean + 0.8 * Math.sqrt(squares / u.length);
    }

    @Override
    public boolean same(double[] first, double[] second, double tolerance) {
        if (Vectors.distance(first, second) / n <= tolerance) {
            return true;
        }
        Series a = transform(first.clone(), new double[n * n]);
        Series b = transform(second.clone(), new double[n * n]);
        Series cross = new Series(new double[n * n], new double[n * n]);
        double unavoidable = 0;
        for (int k = 0; k < n * n; k++) {
            cross.real[k] = a.real[k] * b.real[k] + a.imaginary[k] * b.imaginary[k];
            cross.imaginary[k] = a.imaginary[k] * b.real[k] - a.real[k] * b.imaginary[k];
            double gap = Math.sqrt(a.real[k] * a.real[k] + a.imaginary[k] * a.imaginary[k])
                    - Math.sqrt(b.real[k] * b.real[k] + b.imaginary[k] * b.imaginary[k]);
            unavoidable += gap * gap;
        }
        // No shift changes the size of a coefficient.
        return Math.sqrt(unavoidable) / (n * n) <= tolerance
                && peaks(cross).anyMatch(peak -> distance(a, b, refine(cross, peak)) <= tolerance);
    }

    /** The whole shifts at which the correlation is highest locally, best first, as cell numbers. */
    private Stream<Integer> peaks(Series cross) {
        double[] correlation = transform(cross.imaginary.clone(), cross.real.clone()).imaginary;
        return IntStream.range(0, n * n)
                .filter(at -> {
                    int row = at - at % n;
                    double beside = Math.max(correlation[row + (at + 1) % n], correlation[row + (at + n - 1) % n]);
                    double across = Math.max(correlation[(at + n) % (n * n)], correlation[(at + n * n - n) % (n * n)]);
                    return correlation[at] >= Math.max(beside, across);
                })
                .boxed()
                .sorted(Comparator.comparingDouble(at -> -correlation[at]))
                .limit(MOST_CANDIDATES);
    }

    /** The shift along x and y near a peak at which the correlation is highest. */
    private double[] refine(Series cross, int peak) {
        int peakRow = peak / n;
        double[] shift = {peak % n, peakRow};
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Series phases = phases(shift);
            double gx = 0;
            double gy = 0;
            double xx = 0;
            double xy = 0;
            double yy = 0;
            for (int k = 0; k < n * n; k++) {
                double real = cross.real[k] * phases.real[k] - cross.imaginary[k] * phases.imaginary[k];
                double imaginary = cross.real[k] * phases.imaginary[k] + cross.imaginary[k] * phases.real[k];
                double kx = waves[k % n];
                double ky = waves[k / n];
                gx += kx * imaginary;
                gy += ky * imaginary;
                xx += kx * kx * real;
                xy += kx * ky * real;
                yy += ky * ky * real;
            }
            // Along a stripe the correlation is flat.
            double stiffening = 1e-9 * Math.abs(xx + yy);
            double determinant = (xx + stiffening) * (yy + stiffening) - xy * xy;
            double dx = ((yy + stiffening) * gx - xy * gy) / determinant;
            double dy = ((xx + stiffening) * gy - xy * gx) / determinant;
            double length = Math.hypot(dx, dy);
            if (!(length > 1e-12)) {
                break;
            }
            shift[0] -= dx / Math.max(1, length);
            shift[1] -= dy / Math.max(1, length);
        }
        return shift;
    }

    private double distance(Series a, Series b, double[] shift) {
        Series phases = phases(shift);
        double squares = 0;
        for (int k = 0; k < n * n; k++) {
            double real = a.real[k] * phases.real[k] - a.imaginary[k] * phases.imaginary[k] - b.real[k];
            double imaginary = a.real[k] * phases.imaginary[k] + a.imaginary[k] * phases.real[k] - b.imaginary[k];
            squares += real * real + imaginary * imaginary;
        }
        return Math.sqrt(squares) / (n * n);
    }

    /** exp(i k.shift) for every wave vector k. */
    private Series phases(double[] shift) {
        double[] cos = Arrays.stream(waves).map(k -> Math.cos(k * shift[0])).toArray();
        double[] sin = Arrays.stream(waves).map(k -> Math.sin(k * shift[0])).toArray();
        Series phases = new Series(new double[n * n], new double[n * n]);
        for (int row = 0; row < n; row++) {
            double rowCos = Math.cos(waves[row] * shift[1]);
            double rowSin = Math.sin(waves[row] * shift[1]);
            for (int column = 0; column < n; column++) {
                phases.real[row * n + column] = rowCos * cos[column] - rowSin * sin[column];
                phases.imaginary[row * n + column] = rowCos * sin[column] + rowSin * cos[column];
            }
        }
        return phases;
    }

    /** Transforms in place, along the rows and then the columns. */
    private Series transform(double[] real, double[] imaginary) {
        double[] lineReal = new double[n];
        double[] lineImaginary = new double[n];
        for (int line = 0; line < 2 * n; line++) {
            int start = line < n ? line * n : line - n;
            int stride = line < n ? 1 : n;
            for (int i = 0; i < n; i++) {
                lineReal[i] = real[start + i * stride];
                lineImaginary[i] = imaginary[start + i * stride];
            }
            fourier.forward(lineReal, lineImaginary);
            for (int i = 0; i < n; i++) {
                real[start + i * stride] = lineReal[i];
                imaginary[start + i * stride] = lineImaginary[i];
            }
        }
        return new Series(real, imaginary);
    }
}
