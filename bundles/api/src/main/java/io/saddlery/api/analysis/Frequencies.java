package io.saddlery.api.analysis;

import io.saddlery.api.search.Evaluations;
import java.util.Arrays;
import org.osgi.annotation.versioning.ProviderType;

/** The harmonic frequencies at one point. It may gain methods. */
@ProviderType
public interface Frequencies {
    /** In 1/cm, ascending, with imaginary ones negative. */
    double[] wavenumbers();

    /** Half the sum of the real modes' quanta, in the energy's unit. */
    double zeroPointEnergy();

    /** Whether the energy states no units, so that they were taken to be eV and angstrom. */
    boolean unitsAssumed();

    /** The calls that the Hessian took. */
    Evaluations evaluations();

    /** The time taken. */
    double seconds();

    /** The number of imaginary frequencies. */
    default int imaginary() {
        return (int) Arrays.stream(wavenumbers())
                .filter(wavenumber -> wavenumber < 0)
                .count();
    }
}
