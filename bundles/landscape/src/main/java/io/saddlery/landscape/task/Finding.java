package io.saddlery.landscape.task;

import io.saddlery.store.Decoder;
import io.saddlery.store.Encoder;

/**
 * A stationary point as one search found it: with a verified index, or a {@linkplain #sighting sighting}.
 *
 * @param flatModes how many of the zero modes the energy did not declare
 * @param reach the distance over which the energy is nearly quadratic round it
 * @param error how far off the exact point may be
 */
public record Finding(
        double[] position,
        double energy,
        double gradientNorm,
        int index,
        int zeroModes,
        int flatModes,
        double[] eigenvalues,
        double reach,
        double error) {

    /** Where a search for this index stopped, about {@code toGo} short of a point that it has not verified. */
    public static Finding sighting(double[] position, double energy, double gradientNorm, int index, double toGo) {
        return new Finding(position, energy, gradientNorm, index, 0, 0, new double[0], 0, toGo);
    }

    /** Whether it is a sighting, which alone has no reach. */
    public boolean isSighting() {
        return reach == 0;
    }

    void write(Encoder out) {
        out.reals(position)
                .real(energy)
                .real(gradientNorm)
                .integer(index)
                .integer(zeroModes)
                .integer(flatModes);
        out.reals(eigenvalues).real(reach).real(error);
    }

    static Finding read(Decoder in) {
        return new Finding(
                in.reals(),
                in.real(),
                in.real(),
                in.integer(),
                in.integer(),
                in.integer(),
                in.reals(),
                in.real(),
                in.real());
    }
}
