package io.saddlery.api.path;

import org.osgi.annotation.versioning.ProviderType;

/** A minimum or a saddle of a route. */
@ProviderType
public interface RoutePoint {
    /** The measured index: 0 or 1. */
    int index();

    /** The dimension of the null space, declared zero modes included. */
    int zeroModes();

    /** The energy. */
    double energy();

    /** The gradient's norm. */
    double gradientNorm();

    /** The coordinates, fixed ones included. */
    double[] position();

    /** Whether the index is beyond doubt. It may not be at a minimum whose softest curvature is lost in noise. */
    boolean verified();
}
