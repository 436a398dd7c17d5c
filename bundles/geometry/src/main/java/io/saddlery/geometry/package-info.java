/**
 * What follows from the places of atoms, whoever computes their forces: cells, rigid motions and when two structures
 * are the same. Not part of the API: the mandatory attribute keeps other bundles from importing it by accident.
 */
@Export(attribute = {"status=internal", "mandatory:=status"})
@Version("1.4.0")
@NullMarked
package io.saddlery.geometry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
