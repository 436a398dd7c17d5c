/** The ways in: Gogo's commands, scripts from a pipe, and the service that the launcher calls. */
@NullMarked
package io.saddlery.shell.gogo;

import org.jspecify.annotations.NullMarked;
