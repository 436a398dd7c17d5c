/** When two points are the same, and the first guess at a path between two that are not. */
@NullMarked
package io.saddlery.path.space;

import org.jspecify.annotations.NullMarked;
