package io.saddlery.path.space;

import io.saddlery.api.path.RoutePoint;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.Spectrum;
import java.util.Arrays;

/**
 * A stationary point, as far as telling it from others needs.
 *
 * @param flatModes how many of the zero modes the energy did not declare
 * @param error how far off the exact point may be
 */
public record Well(
        double[] position,
        double energy,
        double gradientNorm,
        int index,
        int zeroModes,
        int flatModes,
        Proof proof,
        double error)
        implements RoutePoint {

    /** What is known of the index.  */
    public enum Proof {
        DOUBTFUL,
        VERIFIED,
        NOT_MEASURED
    }

    @Override
    public boolean verified() {
        return proof == Proof.VERIFIED;
    }

    /** The point that a search has reached and measured, with its gradient in the user's norm. */
    public static Well of(SearchResult result, double gradientNorm) {
        Spectrum spectrum = result.spectrum().orElseThrow();
        double softest = Arrays.stream(spectrum.eigenvalues())
                .map(Math::abs)
                .filter(value -> value > spectrum.threshold())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return new Well(
                result.position(),
                result.energy(),
                gradientNorm,
                spectrum.index(),
                spectrum.zeroModes(),
                spectrum.zeroModes() - spectrum.declaredZeroModes(),
                spectrum.doubt().isEmpty() ? Proof.VERIFIED : Proof.DOUBTFUL,
                result.gradientNorm() / softest);
    }

    /** A symmetric copy. */
    public Well movedTo(double[] place) {
        return new Well(place, energy, gradientNorm, index, zeroModes, flatModes, proof, error);
    }

    /** Whether the gradients that are left could explain the difference in energy over this distance. */
    boolean isLevelWith(Well other, double distance) {
        return Math.abs(energy - other.energy)
                <= 2 * (gradientNorm + other.gradientNorm) * distance + 1e-7 * Math.abs(energy);
    }
}
