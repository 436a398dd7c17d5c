package io.saddlery.api.energy;

import io.saddlery.api.LinearOperator;
import org.osgi.annotation.versioning.ConsumerType;

/** Capability: a guess at the Hessian that costs no energy call, such as one made from bond lengths. */
@ConsumerType
public interface ModelHessian {
    /** A symmetric positive semi-definite operator near the Hessian at {@code x}, up to a constant factor. */
    LinearOperator modelHessian(double[] x);
}
