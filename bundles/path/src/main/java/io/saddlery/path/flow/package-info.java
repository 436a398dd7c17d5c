/** The continuous dynamics, followed from a saddle to where they come to rest. */
@NullMarked
package io.saddlery.path.flow;

import org.jspecify.annotations.NullMarked;
