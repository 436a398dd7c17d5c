package io.saddlery.search;

import io.saddlery.api.solver.Stepper;
import java.util.Map;
import java.util.TreeMap;

/** A method's own arrays among those of a stored search. */
final class MethodState {
    private static final String PREFIX = "method.";
    private static final String LAYOUT = "layout";

    private MethodState() {}

    static void save(Stepper stepper, Map<String, double[]> arrays) {
        arrays.put(LAYOUT, new double[] {stepper.layout()});
        stepper.save().forEach((name, values) -> arrays.put(PREFIX + name, values));
    }

    /** Returns whether the method could take back what it had stored. A state with no layout is of the first. */
    static boolean restore(Stepper stepper, Map<String, double[]> arrays) {
        if (arrays.getOrDefault(LAYOUT, new double[] {1})[0] != stepper.layout()) {
            return false;
        }
        Map<String, double[]> own = new TreeMap<>();
        arrays.forEach((name, values) -> {
            if (name.startsWith(PREFIX)) {
                own.put(name.substring(PREFIX.length()), values);
            }
        });
        try {
            stepper.restore(own);
            return true;
        } catch (SearchEnded end) {
            throw end;
        } catch (RuntimeException doesNotFit) {
            return false;
        }
    }
}
