/** The stages of a descent or a connection, what they have found, and the route through it. */
@NullMarked
package io.saddlery.path.route;

import org.jspecify.annotations.NullMarked;
