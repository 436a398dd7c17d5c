/** Solution landscapes: the stationary points of an energy and the paths between them. */
@Export
@Version("1.4.0")
@NullMarked
package io.saddlery.api.landscape;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
