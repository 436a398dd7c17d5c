package io.saddlery.linalg.vector;

import static io.saddlery.linalg.vector.Species.WIDTH;
import static io.saddlery.linalg.vector.Species.load;

import jdk.incubator.vector.DoubleVector;

/** A tridiagonal matrix times up to three vectors, which share the loads of its bands. See {@link GroupDots} for the form. */
enum GroupBands {
    ONE {
        @Override
        void multiply(double[] diagonal, double[] upper, double[] x, double[] y, int at, int stride, int from, int to) {
            for (int i = from; i < to; i += WIDTH) {
                DoubleVector own = load(diagonal, i);
                DoubleVector after = load(upper, i);
                DoubleVector before = load(upper, i - 1);
                rows(own, after, before, x, y, at + i);
            }
        }
    },
    TWO {
        @Override
        void multiply(double[] diagonal, double[] upper, double[] x, double[] y, int at, int stride, int from, int to) {
            for (int i = from; i < to; i += WIDTH) {
                DoubleVector own = load(diagonal, i);
                DoubleVector after = load(upper, i);
                DoubleVector before = load(upper, i - 1);
                rows(own, after, before, x, y, at + i);
                rows(own, after, before, x, y, at + stride + i);
            }
        }
    },
    THREE {
        @Override
        void multiply(double[] diagonal, double[] upper, double[] x, double[] y, int at, int stride, int from, int to) {
            for (int i = from; i < to; i += WIDTH) {
                DoubleVector own = load(diagonal, i);
                DoubleVector after = load(upper, i);
                DoubleVector before = load(upper, i - 1);
                rows(own, after, before, x, y, at + i);
                rows(own, after, before, x, y, at + stride + i);
                rows(own, after, before, x, y, at + 2 * stride + i);
            }
        }
    };

    static final int MOST = 3;

    private static final GroupBands[] BY_COUNT = values();

    /** The loop for the first three vectors, or for all if there are fewer. */
    static GroupBands of(int count) {
        return BY_COUNT[Math.min(count, MOST) - 1];
    }

    abstract void multiply(
            double[] diagonal, double[] upper, double[] x, double[] y, int at, int stride, int from, int to);

    private static void rows(
            DoubleVector own, DoubleVector after, DoubleVector before, double[] x, double[] y, int at) {
        own.mul(load(x, at))
                .add(after.mul(load(x, at + 1)))
                .add(before.mul(load(x, at - 1)))
                .intoArray(y, at);
    }
}
