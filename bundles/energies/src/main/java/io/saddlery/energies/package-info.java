/** The paper's three energies, and other standard test problems. */
@NullMarked
package io.saddlery.energies;

import org.jspecify.annotations.NullMarked;
