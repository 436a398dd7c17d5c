package io.saddlery.linalg.vector;

import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.ScalarKernels;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Kernels} on the widest vectors the processor has. Runs are taken four at a time, so that each load of y serves
 * four. Only lanewise multiplies and adds are used, which round the same before and after compilation.
 */
public final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > LANES ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = SPECIES.length();

    private final Kernels scalar = new ScalarKernels();

    /** Whether the processor has vectors at all; emulated ones are far slower than plain loops. */
    static boolean worthwhile() {
        return WIDTH > 1;
    }

    @Override
    public void dots(
            double[] block,
            int at,
            int stride,
            int count,
            double[] y,
            int yAt,
            int length,
            double[] lanes,
            int firstSum) {
        int whole = length - length % LANES;
        // A vector narrower than the lanes covers them in several parts.
        for (int part = 0; part < LANES; part += WIDTH) {
            int j = 0;
            for (; j + 4 <= count; j += 4) {
                fourDots(
                        block,
                        at + j * stride + part,
                        stride,
                        y,
                        yAt + part,
                        whole,
                        lanes,
                        (firstSum + j) * LANES + part);
            }
            if (j + 2 <= count) {
                twoDots(
                        block,
                        at + j * stride + part,
                        stride,
                        y,
                        yAt + part,
                        whole,
                        lanes,
                        (firstSum + j) * LANES + part);
                j += 2;
            }
            if (j < count) {
                oneDot(block, at + j * stride + part, y, yAt + part, whole, lanes, (firstSum + j) * LANES + part);
            }
        }
        if (whole < length) {
            scalar.dots(block, at + whole, stride, count, y, yAt + whole, length - whole, lanes, firstSum);
        }
    }

    private static void fourDots(
            double[] x, int at, int stride, double[] y, int yAt, int length, double[] lanes, int lane) {
        DoubleVector s0 = load(lanes, lane);
        DoubleVector s1 = load(lanes, lane + LANES);
        DoubleVector s2 = load(lanes, lane + 2 * LANES);
        DoubleVector s3 = load(lanes, lane + 3 * LANES);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector v = load(y, yAt + i);
            s0 = s0.add(load(x, at + i).mul(v));
            s1 = s1.add(load(x, at + stride + i).mul(v));
            s2 = s2.add(load(x, at + 2 * stride + i).mul(v));
            s3 = s3.add(load(x, at + 3 * stride + i).mul(v));
        }
        s0.intoArray(lanes, lane);
        s1.intoArray(lanes, lane + LANES);
        s2.intoArray(lanes, lane + 2 * LANES);
        s3.intoArray(lanes, lane + 3 * LANES);
    }

    private static void twoDots(
            double[] x, int at, int stride, double[] y, int yAt, int length, double[] lanes, int lane) {
        DoubleVector s0 = load(lanes, lane);
        DoubleVector s1 = load(lanes, lane + LANES);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector v = load(y, yAt + i);
            s0 = s0.add(load(x, at + i).mul(v));
            s1 = s1.add(load(x, at + stride + i).mul(v));
        }
        s0.intoArray(lanes, lane);
        s1.intoArray(lanes, lane + LANES);
    }

    private static void oneDot(double[] x, int at, double[] y, int yAt, int length, double[] lanes, int lane) {
        DoubleVector sum = load(lanes, lane);
        for (int i = 0; i < length; i += LANES) {
            sum = sum.add(load(x, at + i).mul(load(y, yAt + i)));
        }
        sum.intoArray(lanes, lane);
    }

    @Override
    public void combine(
            double[] block,
            int at,
            int stride,
            int count,
            double[] weights,
            int firstWeight,
            double keep,
            double[] y,
            int yAt,
            int length) {
        int whole = length - length % LANES;
        if (keep == 0) {
            Arrays.fill(y, yAt, yAt + whole, 0);
        }
        if (count == 0) {
            scale(keep, y, yAt, whole);
        }
        for (int j = 0; j < count; ) {
            int taken = count - j >= 4 ? 4 : Math.min(2, count - j);
            // Scaling by 1 and flushing by 0 change no bit, so only the first and last groups do either.
            double factor = j == 0 ? keep : 1;
            double flush = j + taken == count ? FLUSH : 0;
            switch (taken) {
                case 4 ->
                    addFour(block, at + j * stride, stride, weights, firstWeight + j, factor, flush, y, yAt, whole);
                case 2 ->
                    addTwo(block, at + j * stride, stride, weights, firstWeight + j, factor, flush, y, yAt, whole);
                default -> addOne(block, at + j * stride, weights[firstWeight + j], factor, flush, y, yAt, whole);
            }
            j += taken;
        }
        if (whole < length) {
            scalar.combine(
                    block, at + whole, stride, count, weights, firstWeight, keep, y, yAt + whole, length - whole);
        }
    }

    private static void addFour(
            double[] x,
            int at,
            int stride,
            double[] weights,
            int first,
            double keep,
            double flush,
            double[] y,
            int yAt,
            int length) {
        DoubleVector w0 = spread(weights[first]);
        DoubleVector w1 = spread(weights[first + 1]);
        DoubleVector w2 = spread(weights[first + 2]);
        DoubleVector w3 = spread(weights[first + 3]);
        DoubleVector kept = spread(keep);
        DoubleVector tiny = spread(flush);
        for (int i = 0; i < length; i += WIDTH) {
            load(y, yAt + i)
                    .mul(kept)
                    .add(load(x, at + i).mul(w0))
                    .add(load(x, at + stride + i).mul(w1))
                    .add(load(x, at + 2 * stride + i).mul(w2))
                    .add(load(x, at + 3 * stride + i).mul(w3))
                    .add(tiny)
                    .sub(tiny)
                    .intoArray(y, yAt + i);
        }
    }

    private static void addTwo(
            double[] x,
            int at,
            int stride,
            double[] weights,
            int first,
            double keep,
            double flush,
            double[] y,
            int yAt,
            int length) {
        DoubleVector w0 = spread(weights[first]);
        DoubleVector w1 = spread(weights[first + 1]);
        DoubleVector kept = spread(keep);
        DoubleVector tiny = spread(flush);
        for (int i = 0; i < length; i += WIDTH) {
            load(y, yAt + i)
                    .mul(kept)
                    .add(load(x, at + i).mul(w0))
                    .add(load(x, at + stride + i).mul(w1))
                    .add(tiny)
                    .sub(tiny)
                    .intoArray(y, yAt + i);
        }
    }

    private static void addOne(
            double[] x, int at, double weight, double keep, double flush, double[] y, int yAt, int length) {
        DoubleVector w = spread(weight);
        DoubleVector kept = spread(keep);
        DoubleVector tiny = spread(flush);
        for (int i = 0; i < length; i += WIDTH) {
            load(y, yAt + i)
                    .mul(kept)
                    .add(load(x, at + i).mul(w))
                    .add(tiny)
                    .sub(tiny)
                    .intoArray(y, yAt + i);
        }
    }

    private static void scale(double keep, double[] y, int yAt, int length) {
        DoubleVector kept = spread(keep);
        DoubleVector tiny = spread(FLUSH);
        for (int i = 0; i < length; i += WIDTH) {
            load(y, yAt + i).mul(kept).add(tiny).sub(tiny).intoArray(y, yAt + i);
        }
    }

    @Override
    public void tridiagonal(double[] diagonal, double[] upper, double[] x, double[] y, int at, int from, int to) {
        int end = to - Math.max(0, to - from) % WIDTH;
        for (int i = from; i < end; i += WIDTH) {
            load(diagonal, i)
                    .mul(load(x, at + i))
                    .add(load(upper, i).mul(load(x, at + i + 1)))
                    .add(load(upper, i - 1).mul(load(x, at + i - 1)))
                    .intoArray(y, at + i);
        }
        scalar.tridiagonal(diagonal, upper, x, y, at, end, to);
    }

    private static DoubleVector load(double[] array, int at) {
        return DoubleVector.fromArray(SPECIES, array, at);
    }

    private static DoubleVector spread(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }
}
