package io.saddlery.landscape.task;

import io.saddlery.store.Decoder;
import io.saddlery.store.Encoder;

/**
 * A stationary point with a verified index, as one search found it.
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
