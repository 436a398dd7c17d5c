package io.saddlery.api.landscape;

import io.saddlery.api.InvalidInputException;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What an exploration looks for. Immutable; an empty value is chosen from the landscape itself. */
public final class LandscapeSettings {
    /** No ceiling, and everything else left to the exploration. */
    public static final LandscapeSettings DEFAULT =
            new LandscapeSettings(Double.POSITIVE_INFINITY, OptionalDouble.empty(), OptionalInt.empty());

    private final double maxEnergy;
    private final OptionalDouble sameWithin;
    private final OptionalInt patience;

    private LandscapeSettings(double maxEnergy, OptionalDouble sameWithin, OptionalInt patience) {
        this.maxEnergy = maxEnergy;
        this.sameWithin = sameWithin;
        this.patience = patience;
    }

    /** Points above this energy are left out, and not searched from. */
    public double maxEnergy() {
        return maxEnergy;
    }

    /** Sets the ceiling. */
    public LandscapeSettings withMaxEnergy(double ceiling) {
        if (Double.isNaN(ceiling)) {
            throw new InvalidInputException("`maxEnergy` must be a number.");
        }
        return new LandscapeSettings(ceiling, sameWithin, patience);
    }

    /** The distance, in the energy's norm and after its symmetries, within which two points are the same. */
    public OptionalDouble sameWithin() {
        return sameWithin;
    }

    /** Sets that distance. */
    public LandscapeSettings withSameWithin(double distance) {
        Budget.requirePositive("sameWithin", distance);
        return new LandscapeSettings(maxEnergy, OptionalDouble.of(distance), patience);
    }

    /** How many trial searches in a row must find nothing new before the exploration finishes. */
    public OptionalInt patience() {
        return patience;
    }

    /** Sets that number. With 0, only the systematic searches are made. */
    public LandscapeSettings withPatience(int searches) {
        if (searches < 0) {
            throw new InvalidInputException("`patience` must be 0 or positive, not " + searches + ".");
        }
        return new LandscapeSettings(maxEnergy, sameWithin, OptionalInt.of(searches));
    }
}
