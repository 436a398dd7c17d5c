package io.saddlery.api.energy;

import io.saddlery.api.LinearOperator;
import org.osgi.annotation.versioning.ConsumerType;

/** Capability: exact Hessian products. Without it they come from differences of the gradient. */
@ConsumerType
public interface ExactHessian {
    /**
     * Prepares the Hessian at {@code x}. The caller leaves {@code x} unchanged while it uses the operator, and stops
     * using it when it next calls this method or {@link Energy#evaluate} on this instance.
     */
    LinearOperator hessian(double[] x);

    /**
     * Called in place of {@link #hessian} when {@code x} is the unchanged argument of this instance's last
     * {@link Energy#evaluate}, so that an energy with work arrays can reuse what it computed there.
     */
    default LinearOperator hessianAtLastEvaluation(double[] x) {
        return hessian(x);
    }
}
