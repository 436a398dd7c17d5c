package io.saddlery.linalg.vector;

import static io.saddlery.linalg.vector.Species.WIDTH;
import static io.saddlery.linalg.vector.Species.load;

/** y = keep * from plus up to five weighted runs. Each count has its own loop, for the reason given in {@link GroupDots}. */
enum GroupSums {
    NONE {
        @Override
        void write(
                double[] x,
                int at,
                int stride,
                double[] w,
                int first,
                double keep,
                double flush,
                double[] from,
                int fromAt,
                double[] y,
                int yAt,
                int length) {
            for (int i = 0; i < length; i += WIDTH) {
                load(from, fromAt + i).mul(keep).add(flush).sub(flush).intoArray(y, yAt + i);
            }
        }
    },
    ONE {
        @Override
        void write(
                double[] x,
                int at,
                int stride,
                double[] w,
                int first,
                double keep,
                double flush,
                double[] from,
                int fromAt,
                double[] y,
                int yAt,
                int length) {
            double w0 = w[first];
            for (int i = 0; i < length; i += WIDTH) {
                load(from, fromAt + i)
                        .mul(keep)
                        .add(load(x, at + i).mul(w0))
                        .add(flush)
                        .sub(flush)
                        .intoArray(y, yAt + i);
            }
        }
    },
    TWO {
        @Override
        void write(
                double[] x,
                int at,
                int stride,
                double[] w,
                int first,
                double keep,
                double flush,
                double[] from,
                int fromAt,
                double[] y,
                int yAt,
                int length) {
            double w0 = w[first];
            double w1 = w[first + 1];
            for (int i = 0; i < length; i += WIDTH) {
                load(from, fromAt + i)
                        .mul(keep)
                        .add(load(x, at + i).mul(w0))
                        .add(load(x, at + stride + i).mul(w1))
                        .add(flush)
                        .sub(flush)
                        .intoArray(y, yAt + i);
            }
        }
    },
    THREE {
        @Override
        void write(
                double[] x,
                int at,
                int stride,
                double[] w,
                int first,
                double keep,
                double flush,
                double[] from,
                int fromAt,
                double[] y,
                int yAt,
                int length) {
            double w0 = w[first];
            double w1 = w[first + 1];
            double w2 = w[first + 2];
            for (int i = 0; i < length; i += WIDTH) {
                load(from, fromAt + i)
                        .mul(keep)
                        .add(load(x, at + i).mul(w0))
                        .add(load(x, at + stride + i).mul(w1))
                        .add(load(x, at + 2 * stride + i).mul(w2))
                        .add(flush)
                        .sub(flush)
                        .intoArray(y, yAt + i);
            }
        }
    },
    FOUR {
        @Override
        void write(
                double[] x,
                int at,
                int stride,
                double[] w,
                int first,
                double keep,
                double flush,
                double[] from,
                int fromAt,
                double[] y,
                int yAt,
                int length) {
            double w0 = w[first];
            double w1 = w[first + 1];
            double w2 = w[first + 2];
            double w3 = w[first + 3];
            for (int i = 0; i < length; i += WIDTH) {
                load(from, fromAt + i)
                        .mul(keep)
                        .add(load(x, at + i).mul(w0))
                        .add(load(x, at + stride + i).mul(w1))
                        .add(load(x, at + 2 * stride + i).mul(w2))
                        .add(load(x, at + 3 * stride + i).mul(w3))
                        .add(flush)
                        .sub(flush)
                        .intoArray(y, yAt + i);
            }
        }
    },
    FIVE {
        @Override
        void write(
                double[] x,
                int at,
                int stride,
                double[] w,
                int first,
                double keep,
                double flush,
                double[] from,
                int fromAt,
                double[] y,
                int yAt,
                int length) {
            double w0 = w[first];
            double w1 = w[first + 1];
            double w2 = w[first + 2];
            double w3 = w[first + 3];
            double w4 = w[first + 4];
            for (int i = 0; i < length; i += WIDTH) {
                load(from, fromAt + i)
                        .mul(keep)
                        .add(load(x, at + i).mul(w0))
                        .add(load(x, at + stride + i).mul(w1))
                        .add(load(x, at + 2 * stride + i).mul(w2))
                        .add(load(x, at + 3 * stride + i).mul(w3))
                        .add(load(x, at + 4 * stride + i).mul(w4))
                        .add(flush)
                        .sub(flush)
                        .intoArray(y, yAt + i);
            }
        }
    };

    private static final GroupSums[] BY_COUNT = values();

    /** The loop for the first five runs, or for all if there are fewer. */
    static GroupSums of(int count) {
        return BY_COUNT[Math.min(count, BY_COUNT.length - 1)];
    }

    abstract void write(
            double[] x,
            int at,
            int stride,
            double[] w,
            int first,
            double keep,
            double flush,
            double[] from,
            int fromAt,
            double[] y,
            int yAt,
            int length);
}
