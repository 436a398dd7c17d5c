package io.saddlery.linalg.vector;

import static io.saddlery.linalg.vector.Species.WIDTH;

import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.ScalarKernels;
import java.util.Arrays;

/**
 * {@link Kernels} on the Vector API. They are limited by loads, so runs are taken five at a time and share each load of
 * y. Only lanewise multiplies and adds are used, which round the same before and after compilation.
 */
public final class VectorKernels implements Kernels {
    private static final int GROUP = 5;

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
            for (int j = 0; j < count; j += GROUP) {
                GroupDots.of(count - j)
                        .add(
                                block,
                                at + j * stride + part,
                                stride,
                                y,
                                yAt + part,
                                whole,
                                lanes,
                                (firstSum + j) * LANES + part);
            }
        }
        if (whole < length) {
            scalar.dots(block, at + whole, stride, count, y, yAt + whole, length - whole, lanes, firstSum);
        }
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
            double[] source,
            int sourceAt,
            double[] y,
            int yAt,
            int length) {
        int whole = length - length % LANES;
        if (keep == 0) {
            Arrays.fill(y, yAt, yAt + whole, 0);
        }
        for (int j = 0; j == 0 || j < count; j += GROUP) {
            // Scaling by 1 and flushing by 0 change no bit, so only the first and last groups do either.
            boolean fresh = j == 0 && keep != 0;
            GroupSums.of(count - j)
                    .write(
                            block,
                            at + j * stride,
                            stride,
                            weights,
                            firstWeight + j,
                            fresh ? keep : 1,
                            count - j > GROUP ? 0 : FLUSH,
                            fresh ? source : y,
                            fresh ? sourceAt : yAt,
                            y,
                            yAt,
                            whole);
        }
        if (whole < length) {
            scalar.combine(
                    block,
                    at + whole,
                    stride,
                    count,
                    weights,
                    firstWeight,
                    keep,
                    source,
                    sourceAt + whole,
                    y,
                    yAt + whole,
                    length - whole);
        }
    }

    @Override
    public void tridiagonal(
            double[] diagonal, double[] upper, double[] x, double[] y, int stride, int count, int from, int to) {
        if (to - from < WIDTH) {
            scalar.tridiagonal(diagonal, upper, x, y, stride, count, from, to);
            return;
        }
        for (int j = 0; j < count; j += GroupBands.MOST) {
            GroupBands loop = GroupBands.of(count - j);
            loop.multiply(diagonal, upper, x, y, j * stride, stride, from, to - (to - from) % WIDTH);
            // The last rows, with some done twice: cheaper than a scalar tail.
            loop.multiply(diagonal, upper, x, y, j * stride, stride, to - WIDTH, to);
        }
    }
}
