/** Energies computed by another program, which connects as a client of the i-PI socket protocol. */
@NullMarked
package io.saddlery.ipi;

import org.jspecify.annotations.NullMarked;
