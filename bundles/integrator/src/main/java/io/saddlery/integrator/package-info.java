/** The position updates with a step length: Algorithm 1 and its accelerations. */
@NullMarked
package io.saddlery.integrator;

import org.jspecify.annotations.NullMarked;
