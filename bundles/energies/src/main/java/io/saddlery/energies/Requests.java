package io.saddlery.energies;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.EnergyRequest;

/** Range checks on parameters. */
final class Requests {
    private Requests() {}

    static int integer(EnergyRequest request, String key, int least, int most) {
        int value = request.integer(key);
        if (value < least || value > most) {
            String range = most == Integer.MAX_VALUE ? "at least " + least : "between " + least + " and " + most;
            throw new InvalidInputException(
                    "The parameter " + key + " of " + request.name() + " must be " + range + ", not " + value + ".");
        }
        return value;
    }

    static double[] reals(EnergyRequest request, String key, int length) {
        double[] values = request.reals(key);
        if (values.length != length) {
            throw new InvalidInputException("The parameter " + key + " of " + request.name() + " needs " + length
                    + " numbers, not " + values.length + ".");
        }
        return values;
    }
}
