package io.saddlery.integrator;

import io.saddlery.api.InvalidInputException;
import java.util.Map;

/** Reads what a stepper saved. Arrays of another layout are refused, so that the search takes a fresh model. */
public final class Saved {
    private Saved() {}

    /** The array of this name, whatever its length. */
    public static double[] array(Map<String, double[]> saved, String name) {
        double[] array = saved.get(name);
        if (array == null) {
            throw new InvalidInputException("The saved search has no " + name + ".");
        }
        return array;
    }

    /** The array of this name and length. */
    public static double[] array(Map<String, double[]> saved, String name, int length) {
        double[] array = array(saved, name);
        if (array.length != length) {
            throw new InvalidInputException(
                    "The saved " + name + " has " + array.length + " numbers, not " + length + ".");
        }
        return array;
    }

    /** Copies the array of this name into another of the same length. */
    public static void copy(Map<String, double[]> saved, String name, double[] into) {
        System.arraycopy(array(saved, name, into.length), 0, into, 0, into.length);
    }
}
