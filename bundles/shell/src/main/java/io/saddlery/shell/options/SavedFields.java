package io.saddlery.shell.options;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.Grid;
import io.saddlery.api.io.ShapedStart;
import io.saddlery.linalg.grid.Interpolation;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.files.PointShape;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out which grid the numbers of a file lie on, and carries them to that of the target. */
record SavedFields(Invocation invocation, String file, Fields target) {
    /** One point, or several for an array with one more axis than a point has. */
    List<double[]> frames(ShapedStart saved) {
        double[] values = saved.array().values();
        if (saved.grid().isPresent()) {
            return List.of(fromGrid(saved.grid().get(), values));
        }
        List<Integer> wanted = PointShape.of(target.grid());
        List<Integer> shape = saved.array().shape();
        int d = target.grid().nodes() * fields();
        if (shape.size() == wanted.size() + 1 && shape.subList(1, shape.size()).equals(wanted)) {
            return IntStream.range(0, shape.get(0))
                    .mapToObj(i -> Arrays.copyOfRange(values, i * d, (i + 1) * d))
                    .toList();
        }
        List<Integer> lengths = withoutOnes(shape);
        if (values.length == d && (lengths.size() <= 1 || lengths.equals(withoutOnes(wanted)))) {
            return List.of(values);
        }
        List<Integer> points = lengths.size() <= 1
                ? pointsOfList(values.length)
                : pointsOfArray(shape.size() == wanted.size() ? shape : lengths);
        List<Axis> source = IntStream.range(0, axes())
                .mapToObj(a -> {
                    Axis axis = target.grid().axes().get(a);
                    return new Axis(axis.name(), axis.from(), axis.to(), points.get(axes() - 1 - a), axis.ends());
                })
                .toList();
        return List.of(interpolated(source, values));
    }

    private double[] fromGrid(Grid grid, double[] values) {
        List<String> names = target.grid().fields();
        if (grid.axes().size() != axes() || grid.fields().size() != fields()) {
            throw new InvalidInputException(
                    file + " holds " + described(grid) + ", but the energy has " + described(target.grid()) + ".");
        }
        boolean byName = Set.copyOf(grid.fields()).containsAll(names);
        int nodes = grid.nodes();
        double[] ordered = new double[values.length];
        for (int f = 0; f < fields(); f++) {
            System.arraycopy(
                    values, (byName ? grid.fields().indexOf(names.get(f)) : f) * nodes, ordered, f * nodes, nodes);
        }
        return interpolated(grid.axes(), ordered);
    }

    /** A plain list tells its grid only if all axes have equally many points. */
    private List<Integer> pointsOfList(int length) {
        int side = (int) Math.round(Math.pow((double) length / fields(), 1.0 / axes()));
        boolean even =
                target.grid().axes().stream().map(Axis::points).distinct().count() == 1;
        if (!even || fields() * Math.pow(side, axes()) != length) {
            throw misfit(length + " numbers without a shape, but the energy has "
                    + target.grid().nodes() * fields() + " unknowns");
        }
        return Collections.nCopies(axes(), side);
    }

    private List<Integer> pointsOfArray(List<Integer> shape) {
        int leading = fields() > 1 ? 1 : 0;
        if (shape.size() != leading + axes() || (leading > 0 && shape.get(0) != fields())) {
            throw misfit("an array of shape " + tuple(shape) + ", which does not fit " + described(target.grid()));
        }
        return shape.subList(leading, shape.size());
    }

    private double[] interpolated(List<Axis> source, double[] values) {
        String from = nodes(source);
        String to = nodes(target.grid().axes());
        if (!from.equals(to)) {
            invocation.note(file + " is interpolated from " + from + " nodes to " + to + ".");
        }
        return Interpolation.onto(target, source, values);
    }

    private InvalidInputException misfit(String held) {
        return new InvalidInputException(file + " holds " + held + ". Give a result.json, or an array shaped like "
                + tuple(PointShape.of(target.grid())) + " with any number of nodes along each axis.");
    }

    private int fields() {
        return target.grid().fields().size();
    }

    private int axes() {
        return target.grid().axes().size();
    }

    private static List<Integer> withoutOnes(List<Integer> shape) {
        return shape.stream().filter(length -> length > 1).toList();
    }

    private static String described(Grid grid) {
        return (grid.fields().size() > 1 ? "the fields " : "the field ") + String.join(", ", grid.fields()) + " on "
                + nodes(grid.axes()) + " nodes";
    }

    private static String nodes(List<Axis> axes) {
        return axes.stream().map(axis -> Integer.toString(axis.points())).collect(Collectors.joining(" by "));
    }

    private static String tuple(List<Integer> shape) {
        return shape.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
    }
}
