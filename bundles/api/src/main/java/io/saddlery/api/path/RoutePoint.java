package io.saddlery.api.path;

import org.osgi.annotation.versioning.ProviderType;

/** A minimum or a saddle of a route. */
@ProviderType
public interface RoutePoint {
    /** 0 for a minimum and 1 for a saddle. */
    int index();

    /** The dimension of the null space, declared zero modes included. */
    int zeroModes();

    /** The energy. */
    double energy();

    /** The gradient's norm. */
    double gradientNorm();

    /** The coordinates, fixed ones included. */
    double[] position();

    /**
     * Whether the index was measured beyond doubt, as a saddle's always is. A minimum's softest curvature may be lost in
     * noise, and the ends of a reaction may have been {@linkplain PathGoal#verifiesEnds taken for minima}.
     */
    boolean verified();
}
