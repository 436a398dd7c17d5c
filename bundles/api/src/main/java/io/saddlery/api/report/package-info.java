/** Traces of a run, and the figures and pages made from them. */
@Export
@Version("1.4.0")
@NullMarked
package io.saddlery.api.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
