package io.saddlery.formats;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.io.DataArray;
import io.saddlery.api.io.ShapedStart;
import java.util.List;
import java.util.function.Supplier;

/** Views of an array of any number of axes. */
final class Shapes {
    private Shapes() {}

    /** The array as a table, without its axes of length 1. */
    static Table table(Source source, DataArray array) {
        List<Integer> lengths = longAxes(array);
        if (lengths.size() > 2) {
            throw source.error("its array has " + lengths.size() + " axes; save it with ravel()");
        }
        int rows = lengths.size() == 2 ? lengths.get(0) : 1;
        return new Table(source, 0, rows, array.values().length / rows, array.values());
    }

    /** The array, or a list if it is a single row or column. */
    static DataArray listIfThin(DataArray array) {
        return longAxes(array).size() > 1 ? array : new DataArray(List.of(array.values().length), array.values());
    }

    /** The array as a start, with the objection to taking its table for a vector if there is one. */
    static ShapedStart start(DataArray array, Supplier<Table> table) {
        try {
            table.get().toVector();
            return ShapedStart.of(array);
        } catch (InvalidInputException noVector) {
            return ShapedStart.of(array).withObjection(noVector);
        }
    }

    private static List<Integer> longAxes(DataArray array) {
        return array.shape().stream().filter(length -> length > 1).toList();
    }
}
