package io.saddlery.api.search;

import io.saddlery.api.energy.ExactHessian;

/** Where Hessian products come from. */
public enum HessianMode {
    /** From the energy's {@link ExactHessian}. */
    EXACT,
    /** Central differences: two gradients a product. */
    DIMER,
    /** Forward differences: one gradient a product. */
    FORWARD
}
