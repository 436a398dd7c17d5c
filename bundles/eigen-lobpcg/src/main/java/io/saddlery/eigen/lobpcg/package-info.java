/** The locally optimal block preconditioned conjugate gradient method. */
@NullMarked
package io.saddlery.eigen.lobpcg;

import org.jspecify.annotations.NullMarked;
