/** Starts Felix with the bundles that a command needs, and runs the command or the shell. */
@NullMarked
package io.saddlery.launcher;

import org.jspecify.annotations.NullMarked;
