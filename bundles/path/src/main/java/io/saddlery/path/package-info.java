/** Descents from a saddle, and the route between two minima. */
@NullMarked
package io.saddlery.path;

import org.jspecify.annotations.NullMarked;
