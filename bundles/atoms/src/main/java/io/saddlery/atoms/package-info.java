/** Energies of atoms and point charges. */
@NullMarked
package io.saddlery.atoms;

import org.jspecify.annotations.NullMarked;
