/**
 * Symmetries and interpolation of fields on a grid, for Saddlery's own bundles. Not part of the API: the mandatory attribute
 * keeps other bundles from importing it by accident.
 */
@Export(attribute = {"status=internal", "mandatory:=status"})
@Version("1.5.0")
@NullMarked
package io.saddlery.linalg.grid;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
