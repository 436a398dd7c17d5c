/** One run of an exploration on a pool of threads or machines. */
@NullMarked
package io.saddlery.landscape.run;

import org.jspecify.annotations.NullMarked;
