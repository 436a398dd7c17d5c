/** Results as text and as JSON. */
@NullMarked
package io.saddlery.shell.output;

import org.jspecify.annotations.NullMarked;
