/** The commands. */
@NullMarked
package io.saddlery.shell.command;

import org.jspecify.annotations.NullMarked;
