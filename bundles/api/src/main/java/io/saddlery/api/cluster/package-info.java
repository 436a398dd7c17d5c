/** The searches of a landscape on several machines. */
@Export
@Version("1.0.0")
@NullMarked
package io.saddlery.api.cluster;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
