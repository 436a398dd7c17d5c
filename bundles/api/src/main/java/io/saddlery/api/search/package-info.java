/** Problem in, result out: the catalog of plug-ins and the search service. */
@Export
@Version("1.4.0")
@NullMarked
package io.saddlery.api.search;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
