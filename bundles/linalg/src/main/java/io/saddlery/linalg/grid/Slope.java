package io.saddlery.linalg.grid;

import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Grid;
import java.util.stream.IntStream;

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
        int[] offsets = IntStream.range(-REACH, n + REACH)
                .map(i -> Math.floorMod(i, n) * stride)
                .toArray();
        double length = along.to() - along.from();
        double perLength = n / length;
        double near = 45.0 / 60 * perLength;
        double middle = -9.0 / 60 * perLength;
        double far = 1.0 / 60 * perLength;
        double[] values = new double[u.length];
        double firsts = 0;
        double seconds = 0;
        double fourths = 0;
        for (int slab = 0; slab < u.length; slab += n * stride) {
            double period = periods[slab / nodes];
            for (int i = 0; i < n; i++) {
                for (int line = slab; line < slab + stride; line++) {
                    double here = u[line + offsets[i + REACH]];
                    double back1 = Angles.nearest(u[line + offsets[i + 2]], here, period);
                    double back2 = Angles.nearest(u[line + offsets[i + 1]], back1, period);
                    double back3 = Angles.nearest(u[line + offsets[i]], back2, period);
                    double ahead1 = Angles.nearest(u[line + offsets[i + 4]], here, period);
                    double ahead2 = Angles.nearest(u[line + offsets[i + 5]], ahead1, period);
                    double ahead3 = Angles.nearest(u[line + offsets[i + 6]], ahead2, period);
                    values[line + offsets[i + REACH]] =
                            near * (ahead1 - back1) + middle * (ahead2 - back2) + far * (ahead3 - back3);
                    double second = (ahead1 - here) + (back1 - here);
                    double fourth = (ahead2 - here) + (back2 - here) - 4 * second;
                    firsts += (ahead1 - here) * (ahead1 - here);
                    seconds += second * second;
                    fourths += fourth * fourth;
                }
            }
        }
        double longest = length / (2 * Math.PI);
        return new Slope(
                values,
                seconds > 0 ? Math.min(longest, Math.sqrt(firsts / seconds) / perLength) : longest,
                firsts > 0 ? Math.sqrt(fourths / firsts) : 0);
    }
}
