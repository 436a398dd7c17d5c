package io.saddlery.api.energy;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A non-gradient system dx/dt = F(x), registered like any {@link Energy}. Its index is the number of eigenvalues of the
 * Jacobian with positive real part. Wherever the API says gradient read -F, and for Hessian read minus the Jacobian.
 */
@ConsumerType
public interface VectorField extends Energy {
    /** Overwrites {@code velocity} with F(x). */
    void velocity(double[] x, double[] velocity);

    /** Fills in -F(x) and returns 0, since a field has no energy. */
    @Override
    default double evaluate(double[] x, double[] gradient) {
        velocity(x, gradient);
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] = -gradient[i];
        }
        return 0;
    }
}
