/** Eigenvectors from the dense Hessian. */
@NullMarked
package io.saddlery.eigen.exact;

import org.jspecify.annotations.NullMarked;
