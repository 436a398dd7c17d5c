package io.saddlery.search;

import io.saddlery.api.search.Spectrum;
import io.saddlery.linalg.Eigenpairs;

/**
 * What verification found at a point.
 *
 * @param spectrum what the user is told
 * @param objective the view of the energy in which the index was counted; verification may have stretched it
 * @param pairs the eigenpairs in that view
 * @param plainPairs the eigenpairs in working coordinates that are not stretched
 * @param fault what kind of doubt the spectrum states
 * @param toGo the distance to the stationary point, as a share of the problem's length
 * @param totals how many of the zero modes come from totals that a field conserves
 */
record Verdict(
        Spectrum spectrum,
        EnergyObjective objective,
        Eigenpairs pairs,
        Eigenpairs plainPairs,
        Fault fault,
        double toGo,
        int totals) {
    /** A point this near, as a share of the problem's length, is the stationary point. */
    static final double NEGLIGIBLE = 1e-5;

    /** Steps near a degenerate point only ever close a part of the gap, so less is asked there. */
    private static final double DEGENERATE_ALLOWANCE = 100;

    enum Fault {
        NONE,
        /** The measurement could not tell; another point would fare no better. */
        UNRESOLVED,
        /** The energy is not smooth here. */
        KINK,
        /** The stationary point may be further on. */
        UNSETTLED,
        /** The gradient is small, but there is no stationary point here that counts. */
        SPURIOUS
    }

    /** How many times too far the point is from the stationary one; at most 1 if it is near enough. */
    double excess() {
        return switch (fault) {
            case UNSETTLED -> Double.POSITIVE_INFINITY;
            case SPURIOUS, KINK -> 0;
            case NONE, UNRESOLVED -> toGo / (NEGLIGIBLE * (flatModes() > 0 ? DEGENERATE_ALLOWANCE : 1));
        };
    }

    boolean confirms(int index) {
        return fault == Fault.NONE && spectrum.index() == index;
    }

    boolean isStationaryPoint() {
        return fault != Fault.SPURIOUS && fault != Fault.UNSETTLED;
    }

    /** A spurious start leaves nowhere to go back to. */
    boolean worthLeaving(int index, long steps) {
        // An index beyond the pairs was counted by a factorisation, and is sure to be too high.
        boolean known = fault != Fault.UNRESOLVED || spectrum.index() > pairs.values().length;
        return isStationaryPoint() ? known && spectrum.index() != index : steps > 0;
    }

    private int flatModes() {
        return spectrum.zeroModes() - spectrum.declaredZeroModes();
    }

    String remark() {

        int flat = flatModes() - totals;
        String kept = totals == 0
                ? ""
                : "The field conserves "
                        + (totals == 1
                                ? "a total of its unknowns, which gives"
                                : totals + " totals of its unknowns, which each give")
                        + " a zero eigenvalue. ";
        String degenerate = flat <= 0
                ? ""
                : "The point is degenerate: the curvature is zero along " + flat
                        + (flat == 1 ? " direction" : " directions") + ", so higher terms or a symmetry decide there.";
        return (kept + degenerate).strip();
    }

    String complaint(int index) {
        String found = spectrum.index() == 0 && flatModes() == 0
                ? "a minimum (index 0)"
                : "a stationary point of index " + spectrum.index();
        return spectrum.doubt()
                .orElseGet(() -> ("This is " + found + ", not of index " + index + ". " + remark()).strip());
    }
}
