/** What every part of Saddlery shares: plug-in names, linear operators and the exception for bad input. */
@Export
@Version("1.0.0")
@NullMarked
package io.saddlery.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
