/** The default method: a trust-region saddle dynamics on a learned model of the curvature. */
@NullMarked
package io.saddlery.integrator.auto;

import org.jspecify.annotations.NullMarked;
