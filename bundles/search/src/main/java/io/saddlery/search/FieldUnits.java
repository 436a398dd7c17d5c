package io.saddlery.search;

import io.saddlery.api.energy.Fields;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Finds fields whose units differ so much that the round-off of one hides the curvature of another. */
final class FieldUnits {
    /** The ratio of two fields' stiffness from which that may happen on a fine grid. */
    private static final double UNEVEN = 1e6;

    static final String DOUBT =
            "The index is uncertain: the fields' stiffnesses differ by more than 1e6, so round-off hides the"
                    + " curvature of the softer ones. Under a constraint they are not rescaled: state them in more alike units.";

    private FieldUnits() {}

    /** The working coordinates of each field, if there are several fields. */
    static List<int[]> coordinatesByField(EnergyObjective objective) {
        if (!(objective.energy instanceof Fields fields)
                || fields.grid().fields().size() < 2) {
            return List.of();
        }
        int nodes = fields.grid().nodes();
        int[] places = objective.coordinates.places();
        return IntStream.range(0, places.length / nodes)
                .mapToObj(field -> Arrays.stream(places, field * nodes, (field + 1) * nodes)
                        .filter(place -> place >= 0)
                        .toArray())
                .toList();
    }

    /** The length of each working coordinate, which is the same within a field; nothing if the fields are alike. */
    static Optional<double[]> lengths(EnergyObjective objective, WorkingPoint point) {
        List<int[]> fields = coordinatesByField(objective);
        double[] stiffness = fields.stream()
                .mapToDouble(field -> stiffness(objective, point, field))
                .toArray();
        double greatest = Vectors.largest(stiffness, stiffness.length);
        if (Arrays.stream(stiffness).noneMatch(own -> own > 0 && own * UNEVEN < greatest)) {
            return Optional.empty();
        }
        double[] lengths = objective.blocks.allocate(1);
        for (int field = 0; field < stiffness.length; field++) {
            for (int i : fields.get(field)) {
                lengths[i] = stiffness[field] > 0 ? Math.sqrt(greatest / stiffness[field]) : 1;
            }
        }
        return Optional.of(lengths);
    }

    /** The size of the field's own block of the Hessian. */
    private static double stiffness(EnergyObjective objective, WorkingPoint point, int[] field) {
        double[] probe = objective.blocks.allocate(1);
        double[] product = objective.blocks.allocate(1);
        SplittableRandom random = new SplittableRandom(1);
        Arrays.stream(field).forEach(i -> probe[i] = random.nextBoolean() ? 1 : -1);
        objective.hessian(point).applyUnrestricted(probe, product, 1, 1);
        return Math.sqrt(Arrays.stream(field)
                .mapToDouble(i -> product[i] * product[i])
                .average()
                .orElse(0));
    }
}
