package io.saddlery.analysis;

import io.saddlery.api.energy.ZeroModes;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/** The distance to the saddle in the energy's norm. Near the saddle, motion along declared zero modes does not count. */
final class Ruler {
    private final double[] saddle;
    private final double[] offset;
    private final double near;
    private final @Nullable EigenProblem atSaddle;

    Ruler(Study study, double[] saddle, double near) {
        this.saddle = saddle;
        this.near = near;
        offset = new double[saddle.length];
        Probe probe = study.problem().energy() instanceof ZeroModes ? new Probe(study) : null;
        atSaddle = probe != null && probe.moveTo(saddle) ? probe.hessian() : null;
    }

    double distance(double[] position) {
        double squares = 0;
        for (int i = 0; i < offset.length; i++) {
            offset[i] = position[i] - saddle[i];
            squares += offset[i] * offset[i];
        }
        if (atSaddle == null || squares >= near * near) {
            return Math.sqrt(squares);
        }
        atSaddle.restrict(offset, 1);
        return Vectors.norm(offset);
    }
}
