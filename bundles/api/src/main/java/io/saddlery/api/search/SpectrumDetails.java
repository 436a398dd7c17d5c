package io.saddlery.api.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The members that a {@link Spectrum} has gained since it was released. Immutable, and it may gain more. */
public final class SpectrumDetails {
    /** Nothing to add. */
    public static final SpectrumDetails NONE = new SpectrumDetails(new double[0], 0);

    private final double[] errors;
    private final double missChance;

    private SpectrumDetails(double[] errors, double missChance) {
        this.missChance = missChance;
        this.errors = errors;
    }

    /** An estimate of the error of eigenvalue {@code j}: infinite if it did not converge, and 0 if there is no estimate. */
    public double error(int j) {
        return j < errors.length ? errors[j] : 0;
    }

    /** Sets the errors, one for each eigenvalue. */
    public SpectrumDetails withErrors(double... estimates) {
        return new SpectrumDetails(estimates.clone(), missChance);
    }

    /** If there were a further negative eigenvalue, about the chance that it was missed; 0 after the whole Hessian. */
    public double missChance() {
        return missChance;
    }

    /** Sets the chance of a miss. */
    public SpectrumDetails withMissChance(double chance) {
        return new SpectrumDetails(errors, chance);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SpectrumDetails details
                && Arrays.equals(errors, details.errors)
                && Double.compare(missChance, details.missChance) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(errors) + Double.hashCode(missChance);
    }

    @Override
    public String toString() {
        return "SpectrumDetails[errors=" + Arrays.toString(errors) + ", missChance=" + missChance + "]";
    }
}
