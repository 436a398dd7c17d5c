package io.saddlery.api.energy;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Capability: continuous symmetries, such as rigid motions. Searches stay orthogonal to them. */
@ConsumerType
public interface ZeroModes {
    /** Directions at {@code x} along which the energy is constant. They may be dependent, and some may be zero. */
    List<double[]> zeroModes(double[] x);

    /**
     * Whether the modes fade near points that the symmetry leaves alone, as a shift does near a uniform field. Each mode
     * must then be about as long as the distance to such a point. A search treats one that is short against the problem's
     * length as an ordinary direction, and also moves along the others where a grid makes the symmetry inexact.
     */
    default boolean fading() {
        return false;
    }
}
