package io.saddlery.search;

import io.saddlery.api.search.Spectrum;
import io.saddlery.linalg.Eigenpairs;

/**
 * What verification found at a point.
 *
 * @param spectrum what the user is told
 * @param pairs the same eigenpairs in working coordinates
 * @param fault what kind of doubt the spectrum states
 */
record Verdict(Spectrum spectrum, Eigenpairs pairs, Fault fault) {
    enum Fault {
        NONE,
        /** The measurement could not tell; another point would fare no better. */
        UNRESOLVED,
        /** The gradient is small, but there is no stationary point here that counts. */
        SPURIOUS
    }

    boolean confirms(int index) {
        return fault == Fault.NONE && spectrum.index() == index;
    }

    boolean isStationaryPoint() {
        return fault != Fault.SPURIOUS;
    }

    /** A spurious start leaves nowhere to go back to. */
    boolean worthLeaving(int index, long steps) {
        return fault == Fault.SPURIOUS ? steps > 0 : fault == Fault.NONE && spectrum.index() != index;
    }

    String remark() {
        int undeclared = spectrum.zeroModes() - spectrum.declaredZeroModes();
        return undeclared == 0
                ? ""
                : "The point is degenerate: the curvature is zero along " + undeclared
                        + (undeclared == 1 ? " direction" : " directions")
                        + ", so higher terms or a symmetry decide there.";
    }

    String complaint(int index) {
        String found = spectrum.index() == 0 && spectrum.zeroModes() == spectrum.declaredZeroModes()
                ? "a minimum (index 0)"
                : "a stationary point of index " + spectrum.index();
        return spectrum.doubt()
                .orElseGet(() -> ("This is " + found + ", not of index " + index + ". " + remark()).strip());
    }
}
