package io.saddlery.linalg;

import org.osgi.service.component.annotations.Component;

/** The kernels in plain Java: the reference, and what runs without the Vector API. */
@Component
public final class ScalarKernels implements Kernels {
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
        for (int j = 0; j < count; j++) {
            dot(block, at + j * stride, y, yAt, length, lanes, (firstSum + j) * LANES);
        }
    }

    private static void dot(double[] x, int xAt, double[] y, int yAt, int length, double[] lanes, int lane) {
        int whole = length - length % LANES;
        for (int half = 0; half < LANES && whole > 0; half += 4) {
            double s0 = lanes[lane + half];
            double s1 = lanes[lane + half + 1];
            double s2 = lanes[lane + half + 2];
            double s3 = lanes[lane + half + 3];
            for (int i = half; i < whole; i += LANES) {
                s0 += x[xAt + i] * y[yAt + i];
                s1 += x[xAt + i + 1] * y[yAt + i + 1];
                s2 += x[xAt + i + 2] * y[yAt + i + 2];
                s3 += x[xAt + i + 3] * y[yAt + i + 3];
            }
            lanes[lane + half] = s0;
            lanes[lane + half + 1] = s1;
            lanes[lane + half + 2] = s2;
            lanes[lane + half + 3] = s3;
        }
        for (int i = whole; i < length; i++) {
            lanes[lane + i - whole] += x[xAt + i] * y[yAt + i];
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
        int i = 0;
        // Four sums at a time, so that one's additions need not wait for another's.
        for (; i + 4 <= length; i += 4) {
            double s0 = keep == 0 ? 0 : keep * source[sourceAt + i];
            double s1 = keep == 0 ? 0 : keep * source[sourceAt + i + 1];
            double s2 = keep == 0 ? 0 : keep * source[sourceAt + i + 2];
            double s3 = keep == 0 ? 0 : keep * source[sourceAt + i + 3];
            for (int j = 0, x = at + i; j < count; j++, x += stride) {
                double weight = weights[firstWeight + j];
                s0 += weight * block[x];
                s1 += weight * block[x + 1];
                s2 += weight * block[x + 2];
                s3 += weight * block[x + 3];
            }
            y[yAt + i] = (s0 + FLUSH) - FLUSH;
            y[yAt + i + 1] = (s1 + FLUSH) - FLUSH;
            y[yAt + i + 2] = (s2 + FLUSH) - FLUSH;
            y[yAt + i + 3] = (s3 + FLUSH) - FLUSH;
        }
        for (; i < length; i++) {
            double sum = keep == 0 ? 0 : keep * source[sourceAt + i];
            for (int j = 0; j < count; j++) {
                sum += weights[firstWeight + j] * block[at + j * stride + i];
            }
            y[yAt + i] = (sum + FLUSH) - FLUSH;
        }
    }

    @Override
    public void tridiagonal(
            double[] diagonal, double[] upper, double[] x, double[] y, int stride, int count, int from, int to) {
        for (int at = 0; at < count * stride; at += stride) {
            for (int i = from; i < to; i++) {
                y[at + i] = diagonal[i] * x[at + i] + upper[i] * x[at + i + 1] + upper[i - 1] * x[at + i - 1];
            }
        }
    }
}
