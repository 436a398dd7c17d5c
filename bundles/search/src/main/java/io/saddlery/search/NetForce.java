package io.saddlery.search;

import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.linalg.Vectors;
import java.util.Locale;
import java.util.Optional;

/**
 * The force and torque that another program's grid puts on atoms as a whole. No step can remove them, so they are left out
 * of the gradient. The user is told, since an external field would look the same.
 */
final class NetForce {
    /** More than this share of the Hessian's size times the problem's length is no artefact of a grid. */
    private static final double REAL = 0.05;

    private NetForce() {}

    /** Removes them from the point's gradient, and returns their norm. */
    static double takeOut(EnergyObjective objective, WorkingPoint point) {
        if (!(objective.costly && objective.energy instanceof Atomic && objective.energy instanceof ZeroModes rigid)) {
            return 0;
        }
        double[] modes = DeclaredModes.at(point, rigid, objective);
        double[] parts = new double[modes.length / objective.dimension()];
        objective.blocks.deflate(modes, parts.length, point.gradient, 1, parts);
        return Vectors.norm(parts);
    }

    static Finding judge(Finding finding, WorkingPoint point, EnergyObjective objective) {
        double scale = finding.reading().scale();
        return scale > 0 && point.netForce > REAL * scale * objective.length()
                ? finding.with(
                        Verdict.Fault.UNRESOLVED,
                        String.format(
                                Locale.ROOT,
                                "The forces do not add up to zero: a net force or torque of norm %.2g is left, so this is no"
                                        + " stationary point. In an external field, give the parameter `symmetry=none`.",
                                point.netForce))
                : finding;
    }

    static Optional<String> remark(SearchWalk walk) {
        return walk.current().netForce > walk.tolerance()
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "A net force or torque of norm %.2g, as a grid gives, was left out of the gradient. If it comes from"
                                + " an external field, give the parameter `symmetry=none`.",
                        walk.current().netForce))
                : Optional.empty();
    }
}
