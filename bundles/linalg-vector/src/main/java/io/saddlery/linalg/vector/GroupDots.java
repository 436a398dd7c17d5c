package io.saddlery.linalg.vector;

import static io.saddlery.linalg.Kernels.LANES;
import static io.saddlery.linalg.vector.Species.load;

import jdk.incubator.vector.DoubleVector;

/**
 * The products of y with up to five runs. Each count has its own loop behind a virtual call: a branch inside one loop,
 * or several loops inlined into one method, makes the compiler put the vectors on the heap.
 */
enum GroupDots {
    ONE {
        @Override
        void add(double[] x, int at, int stride, double[] y, int yAt, int length, double[] lanes, int lane) {
            DoubleVector s0 = load(lanes, lane);
            for (int i = 0; i < length; i += LANES) {
                DoubleVector v = load(y, yAt + i);
                s0 = s0.add(load(x, at + i).mul(v));
            }
            s0.intoArray(lanes, lane);
        }
    },
    TWO {
        @Override
        void add(double[] x, int at, int stride, double[] y, int yAt, int length, double[] lanes, int lane) {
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
    },
    THREE {
        @Override
        void add(double[] x, int at, int stride, double[] y, int yAt, int length, double[] lanes, int lane) {
            DoubleVector s0 = load(lanes, lane);
            DoubleVector s1 = load(lanes, lane + LANES);
            DoubleVector s2 = load(lanes, lane + 2 * LANES);
            for (int i = 0; i < length; i += LANES) {
                DoubleVector v = load(y, yAt + i);
                s0 = s0.add(load(x, at + i).mul(v));
                s1 = s1.add(load(x, at + stride + i).mul(v));
                s2 = s2.add(load(x, at + 2 * stride + i).mul(v));
            }
            s0.intoArray(lanes, lane);
            s1.intoArray(lanes, lane + LANES);
            s2.intoArray(lanes, lane + 2 * LANES);
        }
    },
    FOUR {
        @Override
        void add(double[] x, int at, int stride, double[] y, int yAt, int length, double[] lanes, int lane) {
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
    },
    FIVE {
        @Override
        void add(double[] x, int at, int stride, double[] y, int yAt, int length, double[] lanes, int lane) {
            DoubleVector s0 = load(lanes, lane);
            DoubleVector s1 = load(lanes, lane + LANES);
            DoubleVector s2 = load(lanes, lane + 2 * LANES);
            DoubleVector s3 = load(lanes, lane + 3 * LANES);
            DoubleVector s4 = load(lanes, lane + 4 * LANES);
            for (int i = 0; i < length; i += LANES) {
                DoubleVector v = load(y, yAt + i);
                s0 = s0.add(load(x, at + i).mul(v));
                s1 = s1.add(load(x, at + stride + i).mul(v));
                s2 = s2.add(load(x, at + 2 * stride + i).mul(v));
                s3 = s3.add(load(x, at + 3 * stride + i).mul(v));
                s4 = s4.add(load(x, at + 4 * stride + i).mul(v));
            }
            s0.intoArray(lanes, lane);
            s1.intoArray(lanes, lane + LANES);
            s2.intoArray(lanes, lane + 2 * LANES);
            s3.intoArray(lanes, lane + 3 * LANES);
            s4.intoArray(lanes, lane + 4 * LANES);
        }
    };

    private static final GroupDots[] BY_COUNT = values();

    /** The loop for the first five runs, or for all if there are fewer. */
    static GroupDots of(int count) {
        return BY_COUNT[Math.min(count, BY_COUNT.length) - 1];
    }

    abstract void add(double[] x, int at, int stride, double[] y, int yAt, int length, double[] lanes, int lane);
}
