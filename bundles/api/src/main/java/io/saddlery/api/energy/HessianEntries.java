package io.saddlery.api.energy;

import org.osgi.annotation.versioning.ProviderType;

/** Receives a symmetric matrix piece by piece. The pieces add up, and unknowns are counted from 0. */
@ProviderType
public interface HessianEntries {
    /** Adds a value at this place. Off the diagonal it is also added at the mirrored place, so give each pair once. */
    void add(int row, int column, double value);

    /** Adds the dense term (a b' + b a') / 2, as a mean or a norm inside a function gives. The arrays are not kept. */
    void addOuter(double[] a, double[] b);
}
