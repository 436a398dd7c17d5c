/**
 * Block kernels and small dense work, shared by Saddlery's own bundles. Not part of the API: the mandatory attribute
 * keeps other bundles from importing it by accident.
 */
@Export(attribute = {"status=internal", "mandatory:=status"})
@Version("1.5.0")
@NullMarked
package io.saddlery.linalg;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
