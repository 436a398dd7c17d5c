/** The files that a command writes to its folder. */
@NullMarked
package io.saddlery.shell.files;

import org.jspecify.annotations.NullMarked;
