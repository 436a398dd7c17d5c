package io.saddlery.ipi;

import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** What the checks of a client say about single atoms. */
final class Atoms {
    private Atoms() {}

    /** Such as {@code atoms 1..8,12}, for ascending atoms that are counted from 0. */
    static String named(int[] atoms) {
        StringJoiner text = new StringJoiner(",", atoms.length == 1 ? "atom " : "atoms ", "");
        int first = 0;
        for (int last = 0; last < atoms.length; last++) {
            if (last + 1 == atoms.length || atoms[last + 1] != atoms[last] + 1) {
                text.add((atoms[first] + 1) + (last > first ? ".." + (atoms[last] + 1) : ""));
                first = last + 1;
            }
        }
        return text.toString();
    }

    /** The distance to the nearest other atom, without images. */
    static double nearest(double[] x, int atom) {
        double[] here = Arrays.copyOfRange(x, 3 * atom, 3 * atom + 3);
        return IntStream.range(0, x.length / 3)
                .filter(other -> other != atom)
                .mapToDouble(other -> Vectors.distance(here, Arrays.copyOfRange(x, 3 * other, 3 * other + 3)))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
