package io.saddlery.api.energy;

import io.saddlery.api.InvalidInputException;
import java.util.List;

/**
 * Fields on a box. The unknowns are stored field by field, with the first axis running fastest.
 *
 * @param axes one to three axes
 * @param fields the names of the fields
 */
public record Grid(List<Axis> axes, List<String> fields) {
    /** Checks the numbers of axes, fields and unknowns. */
    public Grid {
        axes = List.copyOf(axes);
        fields = List.copyOf(fields);
        double unknowns = axes.stream().mapToDouble(Axis::points).reduce(fields.size(), (a, b) -> a * b);
        if (axes.isEmpty() || axes.size() > 3 || fields.isEmpty() || unknowns > Integer.MAX_VALUE) {
            throw new InvalidInputException(
                    "A grid needs one to three axes, at least one field, and fewer than 2^31 unknowns.");
        }
    }

    /** The number of nodes, which is the number of unknowns in each field. */
    public int nodes() {
        return stride(axes.size());
    }

    /** How far apart two unknowns are stored that are neighbours along this axis. */
    public int stride(int axis) {
        return axes.stream().limit(axis).mapToInt(Axis::points).reduce(1, (a, b) -> a * b);
    }

    /** The volume that each node stands for. */
    public double cellVolume() {
        return axes.stream().mapToDouble(Axis::spacing).reduce(1, (a, b) -> a * b);
    }
}
