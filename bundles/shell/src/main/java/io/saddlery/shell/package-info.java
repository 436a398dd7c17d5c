/** One run of a command, with its services and its console. The subpackages parse, call a service and print. */
@NullMarked
package io.saddlery.shell;

import org.jspecify.annotations.NullMarked;
