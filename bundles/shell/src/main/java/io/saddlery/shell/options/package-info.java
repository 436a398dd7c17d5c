/** The options that several commands share. */
@NullMarked
package io.saddlery.shell.options;

import org.jspecify.annotations.NullMarked;
