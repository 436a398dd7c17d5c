package io.saddlery.api.energy;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A manifold in R^d given by independent equations. Implementations are thread-safe. {@link EqualityConstraint} needs
 * only the equations and their gradients.
 */
@ConsumerType
public interface Constraint {
    /** The number of equations in {@code dimension} unknowns. */
    int equations(int dimension);

    /** Moves {@code x} onto the manifold, or fills it with NaN if it cannot. A point already on it stays as it is. */
    void retract(double[] x);

    /** Removes from {@code vector} its part normal to the manifold at {@code x}; smooth in x near the manifold. */
    void project(double[] x, double[] vector);

    /**
     * Gives what the manifold's curvature adds to a {@link SparseHessian} at {@code x}: minus the Hessian of each equation
     * times its Lagrange multiplier. The multipliers are those that best make up the energy's {@code gradient} from the
     * equations' gradients. Returns false if it cannot; the search then works with products alone.
     */
    default boolean curvatureEntries(double[] x, double[] gradient, HessianEntries entries) {
        return false;
    }

    /** Keeps each run of {@code size} consecutive coordinates on a unit sphere. A size of d gives the unit sphere. */
    static Constraint unitSpheres(int size) {
        return new UnitSpheres(size);
    }
}
