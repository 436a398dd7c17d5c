/** Sparse symmetric matrices: assembly, factorisation and multigrid. Internal, like the package above it. */
@Export(attribute = {"status=internal", "mandatory:=status"})
@Version("1.5.0")
@NullMarked
package io.saddlery.linalg.sparse;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
