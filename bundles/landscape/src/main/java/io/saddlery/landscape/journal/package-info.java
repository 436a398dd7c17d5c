/** The state of a landscape, the changes that build it up, and the file that keeps those. */
@NullMarked
package io.saddlery.landscape.journal;

import org.jspecify.annotations.NullMarked;
