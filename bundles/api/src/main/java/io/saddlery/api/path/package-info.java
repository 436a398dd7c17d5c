/** Paths: from a saddle down to its minima, and from one minimum to another. */
@Export
@Version("1.4.0")
@NullMarked
package io.saddlery.api.path;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
