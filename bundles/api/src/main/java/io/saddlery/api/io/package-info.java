/** Reading and writing users' vectors, matrices and structures. */
@Export
@Version("1.5.0")
@NullMarked
package io.saddlery.api.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
