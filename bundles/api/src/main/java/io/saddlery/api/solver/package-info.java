/**
 * What eigen-solvers and position integrators implement, and what they are given.
 *
 * <p>They work in <em>working coordinates</em>: fixed coordinates are left out and the rest are scaled so that the
 * energy's inner product is the Euclidean one.
 */
@Export
@Version("1.5.0")
@NullMarked
package io.saddlery.api.solver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
