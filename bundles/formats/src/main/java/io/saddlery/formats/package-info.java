/** Readers and writers for vectors, matrices and structures. */
@NullMarked
package io.saddlery.formats;

import org.jspecify.annotations.NullMarked;
