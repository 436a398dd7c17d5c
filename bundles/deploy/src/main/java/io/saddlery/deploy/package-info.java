/** Tells the user of the distribution what went wrong with a file in the deploy folder. */
@NullMarked
package io.saddlery.deploy;

import org.jspecify.annotations.NullMarked;
