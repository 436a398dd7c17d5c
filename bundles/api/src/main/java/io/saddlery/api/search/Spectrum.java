package io.saddlery.api.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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
 * @param threshold the eigenvalues that count as zero are no larger than this in size
 * @param doubt why the counts may be wrong, such as curvature lost in noise; empty when they are sure
 * @param details what later releases have added
 */
public record Spectrum(
        int index,
        int zeroModes,
        int declaredZeroModes,
        double[] eigenvalues,
        double[] imaginaryParts,
        List<double[]> eigenvectors,
        double threshold,
        Optional<String> doubt,
        SpectrumDetails details) {
    /** A spectrum with no details. */
    public Spectrum(
            int index,
            int zeroModes,
            int declaredZeroModes,
            double[] eigenvalues,
            double[] imaginaryParts,
            List<double[]> eigenvectors,
            double threshold,
            Optional<String> doubt) {
        this(
                index,
                zeroModes,
                declaredZeroModes,
                eigenvalues,
                imaginaryParts,
                eigenvectors,
                threshold,
                doubt,
                SpectrumDetails.NONE);
    }

    /** The part that is fit to show: it ends before the first eigenvalue that did not converge, and its zeros are 0. */
    public Spectrum converged() {
        int count = (int) IntStream.range(0, eigenvalues.length)
                .takeWhile(j -> Double.isFinite(details.error(j)))
                .count();
        return new Spectrum(
                index,
                zeroModes,
                declaredZeroModes,
                IntStream.range(0, count)
                        .mapToDouble(j ->
                                Math.abs(eigenvalues[j]) <= Math.min(threshold, details.error(j)) ? 0 : eigenvalues[j])
                        .toArray(),
                Arrays.copyOf(imaginaryParts, Math.min(count, imaginaryParts.length)),
                eigenvectors,
                threshold,
                doubt,
                details);
    }

    /** The eigenvalues or their imaginary parts, each rounded to the digits that its error leaves, and at least to one. */
    public double[] rounded(double[] parts) {
        double[] rounded = new double[parts.length];
        Arrays.setAll(rounded, j -> {
            double digits =
                    Math.floor(Math.log10(Math.abs(parts[j]))) + 1 - Math.ceil(Math.log10(2 * details.error(j)));
            return digits < 16
                    ? new BigDecimal(parts[j], new MathContext((int) Math.max(1, digits))).doubleValue()
                    : parts[j];
        });
        return rounded;
    }
}
