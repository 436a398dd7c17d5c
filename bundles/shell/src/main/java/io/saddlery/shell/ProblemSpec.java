package io.saddlery.shell;

import io.saddlery.api.energy.Constraint;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A problem as the user gave it, in plain data.
 *
 * @param request the energy; a structure in it carries the atoms that {@code --fix} named
 * @param start the start, if one was given
 * @param index the index, if one was given
 * @param fixed coordinates to fix beside the structure's, counted from 0
 * @param sphere the size of the unit spheres to stay on; {@link #WHOLE_SPHERE} for a single one
 */
record ProblemSpec(
        EnergyRequest request, Optional<double[]> start, OptionalInt index, int[] fixed, OptionalInt sphere) {
    static final int WHOLE_SPHERE = -1;

    /** Makes the energy and the problem, which the caller closes. */
    Problem open(Catalog catalog) {
        Problem.Builder builder = catalog.problem(request);
        try {
            start.ifPresent(builder::start);
            index.ifPresent(builder::index);
            builder.fix(fixed);
            if (sphere.isPresent()) {
                int size = sphere.getAsInt();
                builder.constraint(Constraint.unitSpheres(
                        size == WHOLE_SPHERE ? builder.energy().dimension() : size));
            }
            return builder.build();
        } catch (RuntimeException refusal) {
            if (builder.energy() instanceof AutoCloseable resource) {
                try {
                    resource.close();
                } catch (Exception e) {
                    refusal.addSuppressed(e);
                }
            }
            throw refusal;
        }
    }
}
