package io.saddlery.api.solver;

import org.osgi.annotation.versioning.ProviderType;

/** A reusable position in working coordinates, with what was last evaluated there. */
@ProviderType
public interface Point {
    /** The position itself, not a copy: write into it, then call {@link Objective#evaluate}. */
    double[] position();

    /** The gradient, tangent to any constraint. Do not change it. */
    double[] gradient();

    /** The energy. */
    double energy();

    /** The gradient's 2-norm. */
    double gradientNorm();
}
