package io.saddlery.linalg.grid;

import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Grid;

/**
 * The derivative of fields along a periodic axis, which is the direction in which a translation moves them.
 *
 * @param values the derivative at each unknown, to sixth order
 * @param width the length over which the derivative changes: 1/k for a wave, and at most that of the longest wave
 * @param roughness the size of the fourth differences over that of the first: near 0 on a fine grid, and 6 for noise
 */
public record Slope(double[] values, double width, double roughness) {
    private static final int REACH = 3;

    /** Takes one period for each field, and 0 for one that is no angle. */
    public static Slope of(Grid grid, double[] periods, int axis, double[] u) {
        Axis along = grid.axes().get(axis);
        int n = along.points();
        int stride = grid.stride(axis);
        int nodes = grid.nodes();
        double length = along.to() - along.from();
        Differences sums = new Differences(u, n / length);
        for (int slab = 0; slab < u.length; slab += n * stride) {
            for (int i = 0; i < n; ) {
                // Away from the seam all nodes have their neighbours at the same offsets, and make one run.
                int end = i >= REACH && i < n - REACH ? n - REACH : i + 1;
                int[] offsets = new int[2 * REACH + 1];
                for (int k = -REACH; k <= REACH; k++) {
                    offsets[REACH + k] = (Math.floorMod(i + k, n) - i) * stride;
                }
                sums.add(slab + i * stride, slab + end * stride, offsets, periods[slab / nodes]);
                i = end;
            }
        }
        double longest = length / (2 * Math.PI);
        return new Slope(
                sums.slopes,
                sums.seconds > 0 ? Math.min(longest, Math.sqrt(sums.firsts / sums.seconds) * length / n) : longest,
                sums.firsts > 0 ? Math.sqrt(sums.fourths / sums.firsts) : 0);
    }

    /** The derivatives, and the sums of the squared first, second and fourth differences. */
    private static final class Differences {
        private final double[] u;
        private final double perLength;
        private final double[] slopes;
        private double firsts;
        private double seconds;
        private double fourths;

        Differences(double[] u, double perLength) {
            this.u = u;
            this.perLength = perLength;
            slopes = new double[u.length];
        }

        void add(int from, int to, int[] offsets, double period) {
            double near = 45.0 / 60 * perLength;
            double middle = -9.0 / 60 * perLength;
            double far = 1.0 / 60 * perLength;
            double first2 = 0;
            double second2 = 0;
            double fourth2 = 0;
            for (int at = from; at < to; at++) {
                double here = u[at];
                double back1 = Angles.nearest(u[at + offsets[2]], here, period);
                double back2 = Angles.nearest(u[at + offsets[1]], back1, period);
                double back3 = Angles.nearest(u[at + offsets[0]], back2, period);
                double ahead1 = Angles.nearest(u[at + offsets[4]], here, period);
                double ahead2 = Angles.nearest(u[at + offsets[5]], ahead1, period);
                double ahead3 = Angles.nearest(u[at + offsets[6]], ahead2, period);
                slopes[at] = near * (ahead1 - back1) + middle * (ahead2 - back2) + far * (ahead3 - back3);
                double second = (ahead1 - here) + (back1 - here);
                double fourth = (ahead2 - here) + (back2 - here) - 4 * second;
                first2 += (ahead1 - here) * (ahead1 - here);
                second2 += second * second;
                fourth2 += fourth * fourth;
            }
            firsts += first2;
            seconds += second2;
            fourths += fourth2;
        }
    }
}
