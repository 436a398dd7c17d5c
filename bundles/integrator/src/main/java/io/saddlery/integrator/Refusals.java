package io.saddlery.integrator;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.solver.Walk;

/** Combinations of a method with settings or problems that make no sense. */
public final class Refusals {
    private Refusals() {}

    /** Refuses a momentum, which the method would ignore. */
    public static void noMomentum(Walk walk, String method) {
        if (walk.momentum().isPresent()) {
            throw new InvalidInputException(
                    "The method " + method + " has no momentum: use `method` heavy-ball or nesterov with `momentum`.");
        }
    }

    static void noField(Walk walk, String method) {
        if (!walk.objective().hasEnergy()) {
            throw new InvalidInputException("The method " + method
                    + " relies on real eigenvalues, and those of a field may be complex: use `method` auto or euler.");
        }
    }
}
