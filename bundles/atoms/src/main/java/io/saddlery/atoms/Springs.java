package io.saddlery.atoms;

import io.saddlery.api.LinearOperator;
import java.util.Arrays;

/** A Hessian made of pairs, each with one stiffness along its line and another across it. */
final class Springs implements LinearOperator {
    private static final int NUMBERS = 5;

    private final int dimension;
    private int[] ends = new int[32];
    private double[] numbers = new double[16 * NUMBERS];
    private int count;

    Springs(int dimension) {
        this.dimension = dimension;
    }

    void clear() {
        count = 0;
    }

    void add(int i, int j, double[] separation, double squaredLength, double along, double across) {
        if (2 * count == ends.length) {
            ends = Arrays.copyOf(ends, 4 * count);
            numbers = Arrays.copyOf(numbers, 2 * count * NUMBERS);
        }
        ends[2 * count] = 3 * i;
        ends[2 * count + 1] = 3 * j;
        int at = NUMBERS * count++;
        numbers[at] = separation[0];
        numbers[at + 1] = separation[1];
        numbers[at + 2] = separation[2];
        numbers[at + 3] = (along - across) / squaredLength;
        numbers[at + 4] = across;
    }

    @Override
    public void apply(double[] block, double[] result, int vectors) {
        Arrays.fill(result, 0, vectors * dimension, 0);
        for (int offset = 0; offset < vectors * dimension; offset += dimension) {
            for (int spring = 0; spring < count; spring++) {
                int i = offset + ends[2 * spring];
                int j = offset + ends[2 * spring + 1];
                int at = spring * NUMBERS;
                double dx = block[j] - block[i];
                double dy = block[j + 1] - block[i + 1];
                double dz = block[j + 2] - block[i + 2];
                double stretch = numbers[at + 3] * (numbers[at] * dx + numbers[at + 1] * dy + numbers[at + 2] * dz);
                double fx = stretch * numbers[at] + numbers[at + 4] * dx;
                double fy = stretch * numbers[at + 1] + numbers[at + 4] * dy;
                double fz = stretch * numbers[at + 2] + numbers[at + 4] * dz;
                result[j] += fx;
                result[j + 1] += fy;
                result[j + 2] += fz;
                result[i] -= fx;
                result[i + 1] -= fy;
                result[i + 2] -= fz;
            }
        }
    }
}
