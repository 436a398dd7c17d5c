/** The commands: each parses its options, calls a service and prints. */
@NullMarked
package io.saddlery.shell;

import org.jspecify.annotations.NullMarked;
