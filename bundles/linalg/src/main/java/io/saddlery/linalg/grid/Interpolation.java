package io.saddlery.linalg.grid;

import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Carries fields from one grid to another on the same box, by cubics along one axis after another. */
public final class Interpolation {
    private static final int STENCIL = 4;

    private Interpolation() {}

    /**
     * The unknowns on the target's grid.
     *
     * @param source the axes that the values lie on; each is stretched to the length of the target's
     * @param values the target's fields in turn, with the first axis running fastest
     */
    public static double[] onto(Fields target, List<Axis> source, double[] values) {
        List<Axis> wanted = target.grid().axes();
        List<Axis> axes = new ArrayList<>();
        for (int a = 0; a < wanted.size(); a++) {
            Axis box = wanted.get(a);
            axes.add(new Axis(
                    box.name(),
                    box.from(),
                    box.to(),
                    source.get(a).points(),
                    source.get(a).ends()));
        }
        double[] result = values;
        for (int a = 0; a < wanted.size(); a++) {
            if (!axes.get(a).equals(wanted.get(a))) {
                result = along(target, axes, a, result);
                axes.set(a, wanted.get(a));
            }
        }
        return result;
    }

    private static double[] along(Fields target, List<Axis> axes, int axis, double[] values) {
        Axis from = axes.get(axis);
        Axis to = target.grid().axes().get(axis);
        int n = from.points();
        int stride = axes.stream().limit(axis).mapToInt(Axis::points).reduce(1, (a, b) -> a * b);
        int nodes = values.length / target.grid().fields().size();
        boolean bounded = from.ends() == Axis.Ends.DIRICHLET && to.ends() == Axis.Ends.DIRICHLET;
        // The values at another problem's Dirichlet ends are not known, so the nodes next to them are the last.
        int beyond = bounded ? 1 : from.ends() == Axis.Ends.DIRICHLET ? 0 : STENCIL / 2;
        double[] result = new double[values.length / n * to.points()];
        double[] line = new double[n + 2 * beyond];
        for (int number = 0; number < values.length / n; number++) {
            int start = number / stride * stride * n + number % stride;
            int field = start / nodes;
            Arrays.setAll(line, i -> values[start + stride * node(from, i - beyond)]);
            if (bounded) {
                double[] place = place(axes, start % nodes);
                place[axis] = from.from();
                line[0] = target.boundaryValue(field, place);
                place[axis] = from.to();
                line[n + 1] = target.boundaryValue(field, place);
            }
            Angles.unwrap(line, target.period(field), beyond);
            int first = number / stride * stride * to.points() + number % stride;
            for (int i = 0; i < to.points(); i++) {
                result[first + i * stride] =
                        at(line, beyond + (to.coordinate(i) - from.coordinate(0)) / from.spacing());
            }
        }
        return result;
    }

    /** The node that stands for a place beyond the ends: its periodic or its mirror image. */
    private static int node(Axis axis, int i) {
        int n = axis.points();
        int folded = Math.floorMod(i, 2 * n);
        return axis.ends() == Axis.Ends.PERIODIC ? folded % n : Math.min(folded, 2 * n - 1 - folded);
    }

    private static double[] place(List<Axis> axes, int node) {
        double[] place = new double[axes.size()];
        int rest = node;
        for (int a = 0; a < place.length; a++) {
            place[a] = axes.get(a).coordinate(rest % axes.get(a).points());
            rest /= axes.get(a).points();
        }
        return place;
    }

    private static double at(double[] line, double position) {
        int count = Math.min(STENCIL, line.length);
        int first = Math.max(0, Math.min(line.length - count, (int) Math.floor(position) - 1));
        double sum = 0;
        for (int j = 0; j < count; j++) {
            double weight = 1;
            for (int k = 0; k < count; k++) {
                weight *= k == j ? 1 : (position - first - k) / (j - k);
            }
            sum += weight * line[first + j];
        }
        // Beside a sharp front a cubic overshoots, and might leave the energy's domain.
        boolean inMiddle = count == STENCIL && position >= first + 1 && position <= first + 2;
        if (inMiddle && isMonotone(line, first)) {
            double a = line[first + 1];
            double b = line[first + 2];
            return Math.max(Math.min(a, b), Math.min(Math.max(a, b), sum));
        }
        return sum;
    }

    private static boolean isMonotone(double[] line, int first) {
        double rise = line[first + STENCIL - 1] - line[first];
        return rise != 0
                && IntStream.range(first, first + STENCIL - 1).allMatch(i -> (line[i + 1] - line[i]) * rise >= 0);
    }
}
