package io.saddlery.api.energy;

import io.saddlery.api.LinearOperator;
import org.osgi.annotation.versioning.ConsumerType;

/** Capability: a cheap stand-in for the inverse Hessian, which keeps step counts flat as a grid is refined. */
@ConsumerType
public interface Preconditioned {
    /** A symmetric positive definite operator near the inverse of |Hessian| at {@code x}, up to a constant factor. */
    LinearOperator preconditioner(double[] x);
}
