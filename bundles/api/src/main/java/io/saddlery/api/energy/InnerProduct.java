package io.saddlery.api.energy;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Capability: the inner product sum w[i] a[i] b[i], such as L2 on a grid or mass weighting. Norms, steps and
 * eigenvalues are then measured in it. The energy still returns plain partial derivatives.
 */
@ConsumerType
public interface InnerProduct {
    /** The d positive weights. */
    double[] weights();
}
