package io.saddlery.api.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The members that a {@link Spectrum} has gained since it was released. Immutable, and it may gain more. */
public final class SpectrumDetails {
    /** Nothing to add. */
    public static final SpectrumDetails NONE = new SpectrumDetails(new double[0]);

    private final double[] errors;

    private SpectrumDetails(double[] errors) {
        this.errors = errors;
    }

    /** An estimate of the error of eigenvalue {@code j}: infinite if it did not converge, and 0 if there is no estimate. */
    public double error(int j) {
        return j < errors.length ? errors[j] : 0;
    }

    /** Sets the errors, one for each eigenvalue. */
    public SpectrumDetails withErrors(double... estimates) {
        return new SpectrumDetails(estimates.clone());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SpectrumDetails details && Arrays.equals(errors, details.errors);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(errors);
    }

    @Override
    public String toString() {
        return "SpectrumDetails[errors=" + Arrays.toString(errors) + "]";
    }
}
