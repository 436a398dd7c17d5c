/** Energies that state only their value, over Hipparchus's field elements, and get exact derivatives. */
@Export
@Version("1.0.0")
@NullMarked
package io.saddlery.autodiff;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
