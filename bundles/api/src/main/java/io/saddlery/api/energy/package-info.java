/** Energies, the factories that make them, and the optional capabilities an energy may implement. */
@Export
@Version("1.5.0")
@NullMarked
package io.saddlery.api.energy;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
