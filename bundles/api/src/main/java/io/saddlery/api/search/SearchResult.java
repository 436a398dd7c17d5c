package io.saddlery.api.search;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a search found.
 *
 * @param status how it ended
 * @param message what happened and what to try, for the user; empty after plain convergence
 * @param position the last good point, fixed coordinates included
 * @param energy the energy there; NaN for a field, or if not even the start could be evaluated
 * @param gradientNorm the gradient's norm there; NaN if not even the start could be evaluated
 * @param steps the steps taken
 * @param step the fixed step beta, if the method used one
 * @param spectrum the verification, if the search reached a stationary point or ran out of steps
 * @param search the calls that the search made
 * @param verification the calls that the last verification made
 * @param searchSeconds the time the search took
 * @param verificationSeconds the time the last verification took
 * @param details what later releases have added
 */
public record SearchResult(
        Status status,
        String message,
        double[] position,
        double energy,
        double gradientNorm,
        long steps,
        OptionalDouble step,
        Optional<Spectrum> spectrum,
        Evaluations search,
        Evaluations verification,
        double searchSeconds,
        double verificationSeconds,
        SearchDetails details) {
    /** A result with no details. */
    public SearchResult(
            Status status,
            String message,
            double[] position,
            double energy,
            double gradientNorm,
            long steps,
            OptionalDouble step,
            Optional<Spectrum> spectrum,
            Evaluations search,
            Evaluations verification,
            double searchSeconds,
            double verificationSeconds) {
        this(
                status,
                message,
                position,
                energy,
                gradientNorm,
                steps,
                step,
                spectrum,
                search,
                verification,
                searchSeconds,
                verificationSeconds,
                SearchDetails.NONE);
    }
}
