package io.saddlery.linalg.grid;

import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Grid;
import io.saddlery.linalg.grid.Sampler.Sample;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.ArithmeticUtils;

/** Finds the periodic axes along which a shift of the fields only shifts the gradient. */
final class TranslationFinder {
    private TranslationFinder() {}

    static int[] periodicAxes(Grid grid) {
        return IntStream.range(0, grid.axes().size())
                .filter(axis -> grid.axes().get(axis).ends() == Axis.Ends.PERIODIC
                        && grid.axes().get(axis).points() > 1)
                .toArray();
    }

    static int[] find(Grid grid, List<Sampler> functions) {
        int[] axes = periodicAxes(grid);
        for (Sampler function : functions) {
            List<Sample> samples = axes.length == 0 ? List.of() : function.next();
            axes = IntStream.of(axes)
                    .filter(axis -> !samples.isEmpty()
                            && samples.stream().allMatch(sample -> follows(grid, axis, function, sample)))
                    .toArray();
        }
        return axes;
    }

    private static boolean follows(Grid grid, int axis, Sampler function, Sample sample) {
        int n = grid.axes().get(axis).points();
        int stride = grid.stride(axis);
        // A long shift shows a slowly varying term, and repeating one that has no factor in common with n gives them
        // all.
        int cells = IntStream.iterate(Math.max(1, n / 3), k -> k + 1)
                .filter(k -> ArithmeticUtils.gcd(k, n) == 1)
                .findFirst()
                .orElseThrow();
        double[] expected = rolled(sample.gradient(), n * stride, cells * stride);
        return function.gradient(rolled(sample.point(), n * stride, cells * stride))
                .filter(gradient -> agree(gradient, expected, sample.error(), n, stride))
                .isPresent();
    }

    /** Each line has its own round-off, since that next to a Dirichlet end is far larger than elsewhere. */
    private static boolean agree(double[] a, double[] b, double[] error, int n, int stride) {
        for (int slab = 0; slab < a.length; slab += n * stride) {
            double[] gaps = new double[stride];
            double[] allowed = new double[stride];
            for (int at = slab; at < slab + n * stride; at += stride) {
                for (int line = 0; line < stride; line++) {
                    gaps[line] = Math.max(gaps[line], Math.abs(a[at + line] - b[at + line]));
                    allowed[line] = Math.max(allowed[line], error[at + line]);
                }
            }
            if (IntStream.range(0, stride).anyMatch(line -> gaps[line] > allowed[line])) {
                return false;
            }
        }
        return true;
    }

    private static double[] rolled(double[] values, int slab, int by) {
        double[] rolled = new double[values.length];
        for (int at = 0; at < values.length; at += slab) {
            System.arraycopy(values, at, rolled, at + by, slab - by);
            System.arraycopy(values, at + slab - by, rolled, at, by);
        }
        return rolled;
    }
}
