package io.saddlery.api.energy;

import java.util.function.Function;
import org.osgi.annotation.versioning.ConsumerType;

/** Capability: the names of the units in which results are given. */
@ConsumerType
public interface Units {
    /** The unit of energy, such as {@code eV}. */
    String energyUnit();

    /** The unit of the unknowns, such as {@code A} for angstrom. */
    String lengthUnit();

    /** The unit of the gradient. */
    default String forceUnit() {
        return energyUnit() + "/" + lengthUnit();
    }

    /** The unit of the Hessian's eigenvalues. */
    default String curvatureUnit() {
        return forceUnit() + "^2";
    }

    /** What follows a number in one of an energy's units: a space and the name, or nothing if it states none. */
    static String suffix(Energy energy, Function<Units, String> unit) {
        return energy instanceof Units units ? " " + unit.apply(units) : "";
    }
}
