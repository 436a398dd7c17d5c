package io.saddlery.api.search;

import java.util.List;
import java.util.Optional;

/**
 * The low end of the Hessian's spectrum, measured afresh.
 *
 * @param index the number of negative eigenvalues
 * @param zeroModes the dimension of the null space, declared zero modes included
 * @param declaredZeroModes how many of those the energy declared; they are not among the eigenvalues
 * @param eigenvalues ascending: the negative ones, the undeclared zeros, and at least one positive one if there is any.
 *     For a field, minus the real parts of the Jacobian's.
 * @param imaginaryParts for a field, the imaginary parts that go with them; otherwise empty
 * @param eigenvectors one for each eigenvalue, in the user's coordinates and of unit length in the energy's norm. For a
 *     field, an orthonormal basis whose leading vectors span the leading invariant subspaces.
 * @param threshold eigenvalues smaller than this in size count as zero
 * @param doubt why the counts may be wrong, such as curvature lost in noise; empty when they are sure
 */
public record Spectrum(
        int index,
        int zeroModes,
        int declaredZeroModes,
        double[] eigenvalues,
        double[] imaginaryParts,
        List<double[]> eigenvectors,
        double threshold,
        Optional<String> doubt) {}
