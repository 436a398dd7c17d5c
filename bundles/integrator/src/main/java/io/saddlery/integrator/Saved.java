package io.saddlery.integrator;

import io.saddlery.api.InvalidInputException;
import java.util.Map;

/** Reads what a stepper saved. */
public final class Saved {
    private Saved() {}

    /** The array of this name. */
    public static double[] array(Map<String, double[]> saved, String name) {
        double[] array = saved.get(name);
        if (array == null) {
            throw new InvalidInputException("The saved search was made by another method: it has no " + name + ".");
        }
        return array;
    }

    /** Copies the array of this name to the front of another. */
    public static void copy(Map<String, double[]> saved, String name, double[] into) {
        double[] array = array(saved, name);
        System.arraycopy(array, 0, into, 0, array.length);
    }
}
