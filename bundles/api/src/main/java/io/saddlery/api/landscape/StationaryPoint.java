package io.saddlery.api.landscape;

import io.saddlery.api.search.Spectrum;

/**
 * One point of a landscape, standing for all that the energy calls the same. The arrays are shared: do not change them.
 *
 * @param id its place in {@link Landscape#points}, in the order of discovery
 * @param index the verified index
 * @param zeroModes the dimension of the null space, declared zero modes included
 * @param energy the value; NaN for a field
 * @param gradientNorm the gradient's norm
 * @param position the coordinates, fixed ones included
 * @param eigenvalues the lowest eigenvalues, as in {@link Spectrum#eigenvalues}
 */
public record StationaryPoint(
        int id,
        int index,
        int zeroModes,
        double energy,
        double gradientNorm,
        double[] position,
        double[] eigenvalues) {}
