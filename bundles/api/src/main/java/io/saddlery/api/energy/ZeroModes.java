package io.saddlery.api.energy;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Capability: continuous symmetries, such as rigid motions. Searches stay orthogonal to them. */
@ConsumerType
public interface ZeroModes {
    /** Directions at {@code x} along which the energy is constant. They may be dependent, and some may be zero. */
    List<double[]> zeroModes(double[] x);
}
