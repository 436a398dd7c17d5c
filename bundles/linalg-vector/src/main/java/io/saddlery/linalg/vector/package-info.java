/** The kernels on the Vector API. The bundle stays unresolved where that module is missing. */
@NullMarked
package io.saddlery.linalg.vector;

import org.jspecify.annotations.NullMarked;
