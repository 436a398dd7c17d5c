/** The search services wired by hand, for programs that have no OSGi container. */
@NullMarked
package io.saddlery.standalone;

import org.jspecify.annotations.NullMarked;
