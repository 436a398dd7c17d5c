package io.saddlery.linalg.grid;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.Grid;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The symmetries of fields on a grid, in its L2 norm: translations along periodic axes, rotations and constant shifts
 * among the fields, and the periods of angles. Reflections are not among them. Immutable and thread-safe.
 */
public final class GridSymmetries implements ZeroModes, Equivalence {
    /** The {@link Slope#roughness} above which the lattice pins a pattern: that of tanh(x/w) with w about one cell. */
    private static final double ROUGHEST_FREE_PATTERN = 1.6;

    /** A constant shift never fades, so it is made this many times as large as the fields. */
    private static final double LONG = 100;

    private final Grid grid;
    private final double[] periods;
    private final int[] axes;
    private final List<Motion> motions;
    private final Equivalence matcher;

    private GridSymmetries(Grid grid, double[] periods, int[] axes, List<Motion> motions) {
        this.grid = grid;
        this.periods = periods;
        this.axes = axes;
        this.motions = motions;
        matcher = new FieldMatcher(grid, periods, axes, motions);
    }

    /**
     * Finds the symmetries that all the functions have, to round-off, from their gradients at a few seeded points. It
     * finds none but the periods if a function is not finite at any of those.
     *
     * @param functions the energy, and the function of each constraint
     */
    public static GridSymmetries of(Fields fields, List<Energy> functions) {
        Grid grid = fields.grid();
        double[] periods = periods(fields);
        List<Sampler> samplers = functions.stream()
                .map(function -> new Sampler(function, periods.length))
                .toList();
        return new GridSymmetries(
                grid, periods, TranslationFinder.find(grid, samplers), MotionFinder.find(periods, samplers));
    }

    /** The translations along every periodic axis, for an energy that is known to have those and no more. */
    public static GridSymmetries translations(Grid grid) {
        return new GridSymmetries(
                grid, new double[grid.fields().size()], TranslationFinder.periodicAxes(grid), List.of());
    }

    private static double[] periods(Fields fields) {
        return IntStream.range(0, fields.grid().fields().size())
                .mapToDouble(fields::period)
                .toArray();
    }

    @Override
    public List<double[]> zeroModes(double[] x) {
        List<double[]> modes = new ArrayList<>();
        for (Motion motion : motions) {
            double[] mode = motion.at(x);
            modes.add(motion.turns() ? mode : scale(mode, LONG * (1 + Vectors.largest(x, x.length))));
        }
        for (int axis : axes) {
            Slope slope = Slope.of(grid, periods, axis, x);
            if (slope.roughness() <= ROUGHEST_FREE_PATTERN) {
                modes.add(scale(slope.values(), slope.width()));
            }
        }
        return modes;
    }

    private static double[] scale(double[] mode, double factor) {
        for (int i = 0; i < mode.length; i++) {
            mode[i] *= factor;
        }
        return mode;
    }

    @Override
    public boolean fading() {
        return true;
    }

    @Override
    public double fingerprint(double[] x) {
        return matcher.fingerprint(x);
    }

    @Override
    public boolean same(double[] a, double[] b, double tolerance) {
        return matcher.same(a, b, tolerance);
    }
}
