/** Simultaneous Rayleigh-quotient iteration. */
@NullMarked
package io.saddlery.eigen.sirqit;

import org.jspecify.annotations.NullMarked;
