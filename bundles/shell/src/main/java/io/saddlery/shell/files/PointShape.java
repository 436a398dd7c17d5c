package io.saddlery.shell.files;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.Grid;
import io.saddlery.api.energy.Gridded;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The shape of one point in a NumPy array. */
public final class PointShape {
    private PointShape() {}

    /** The fields if there are several, and then the axes from the last to the first. */
    public static List<Integer> of(Grid grid) {
        List<Integer> shape = new ArrayList<>();
        grid.axes().forEach(axis -> shape.add(0, axis.points()));
        if (grid.fields().size() > 1) {
            shape.add(0, grid.fields().size());
        }
        return shape;
    }

    static IntStream of(Energy energy) {
        if (energy instanceof Fields fields) {
            return of(fields.grid()).stream().mapToInt(Integer::intValue);
        }
        int d = energy.dimension();
        return energy instanceof Gridded grid ? IntStream.of(d / grid.columns(), grid.columns()) : IntStream.of(d);
    }
}
