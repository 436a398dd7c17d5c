/** The convergence theorems of Luo, Zheng, Cheng and Zhang, put to work on a run. */
@Export
@Version("1.3.0")
@NullMarked
package io.saddlery.api.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
