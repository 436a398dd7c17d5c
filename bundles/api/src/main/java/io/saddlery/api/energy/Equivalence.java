package io.saddlery.api.energy;

import org.osgi.annotation.versioning.ConsumerType;

/** Capability: when two points are the same up to the energy's symmetries. Both methods are thread-safe. */
@ConsumerType
public interface Equivalence {
    /** A number the symmetries leave unchanged, and that differs by at most {@code t} for points the same within t. */
    double fingerprint(double[] x);

    /** Whether a symmetry brings {@code b} within {@code tolerance} of {@code a}, in the energy's norm. */
    boolean same(double[] a, double[] b, double tolerance);
}
